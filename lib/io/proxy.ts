// Deno's fetch follows the proxy variables by itself. Node's does not, so this does it there.
import { Buffer } from "node:buffer";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { isIP, type Socket } from "node:net";
import process from "node:process";
import { Readable } from "node:stream";
import tls from "node:tls";

type Variables = Record<string, string | undefined>;

const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

const portOf = (url: URL): string => url.port || (url.protocol === "https:" ? "443" : "80");
const hostOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, "");
const clientOf = (url: URL) => url.protocol === "https:" ? https : http;

/** The proxy for `url`, unless NO_PROXY names its host or a domain above it. */
export function proxyFor(url: URL, variables: Variables = process.env): URL | undefined {
  const read = (name: string): string => variables[name.toUpperCase()] || variables[name] || "";
  const proxy = read(url.protocol === "https:" ? "https_proxy" : "http_proxy");
  const names = [hostOf(url), `${url.hostname}:${portOf(url)}`];
  const isExempt = read("no_proxy").toLowerCase().split(/[\s,]+/).filter(Boolean).some((entry) => {
    const domain = entry.replace(/^\*?\./, "");
    return entry === "*" || names.some((name) => name === domain || name.endsWith(`.${domain}`));
  });
  if (!proxy || isExempt) return undefined;
  return new URL(proxy.includes("://") ? proxy : `http://${proxy}`);
}

/** The proxy's answer to CONNECT if it refuses, or else the server's to GET. */
function get(url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  const proxy = proxyFor(url);
  return new Promise((resolve, reject) => {
    if (!proxy) return void clientOf(url).get(url, { signal }, resolve).on("error", reject);
    const login = decodeURIComponent(`${proxy.username}:${proxy.password}`);
    const isTunnel = url.protocol === "https:";
    const target = `${url.hostname}:${portOf(url)}`;
    const request = clientOf(proxy).request({
      host: hostOf(proxy),
      port: portOf(proxy),
      servername: isIP(hostOf(proxy)) ? "" : proxy.hostname,
      method: isTunnel ? "CONNECT" : "GET",
      path: isTunnel ? target : url.href,
      headers: {
        host: isTunnel ? target : url.host,
        ...proxy.username &&
          { "proxy-authorization": `Basic ${Buffer.from(login).toString("base64")}` },
      },
      agent: false,
      signal,
    }, resolve);
    request.on("connect", (answer: IncomingMessage, socket: Socket) => {
      if (answer.statusCode !== 200) {
        socket.destroy();
        return resolve(answer);
      }
      const host = hostOf(url);
      const servername = isIP(host) ? undefined : host;
      const createConnection = () => tls.connect({ socket, host, servername });
      https.get(url, { signal, createConnection, headers: { host: url.host } }, resolve)
        .on("error", reject);
    });
    request.on("error", reject).end();
  });
}

/** Like fetch, through the proxy that HTTPS_PROXY or HTTP_PROXY names. */
export async function fetchByProxy(address: string, signal: AbortSignal): Promise<Response> {
  let url = new URL(address);
  if ("Deno" in globalThis || !proxyFor(url)) return fetch(url, { signal });
  for (let redirects = 0;; redirects++) {
    const answer = await get(url, signal);
    const { statusCode: status = 502, headers: { location, "retry-after": retry } } = answer;
    if (status === 200) return new Response(Readable.toWeb(answer) as unknown as BodyInit);
    answer.destroy();
    if (!location || !REDIRECTS.includes(status) || redirects === MOST_REDIRECTS) {
      return new Response(null, { status, headers: retry ? { "retry-after": retry } : {} });
    }
    url = new URL(location, url);
  }
}
