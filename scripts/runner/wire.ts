// Jupyter's messages, as the parts that ZeroMQ carries.

import { Buffer } from "node:buffer";
import { createHmac, randomUUID, timingSafeEqual } from "node:crypto";

export interface Header {
  msg_id: string;
  msg_type: string;
  session?: string;
}

export interface Decoded {
  header: Header;
  parent: Partial<Header>;
  // deno-lint-ignore no-explicit-any
  content: any;
}

const DELIMITER = "<IDS|MSG>";
/** The header, the parent's header, the metadata and the content. */
const SIGNED_PARTS = 4;

export function newHeader(type: string, session: string): Header {
  const rest = { username: "hybrid-sir", date: new Date().toISOString(), version: "5.3" };
  return { msg_id: randomUUID(), msg_type: type, session, ...rest };
}

function signatureOf(parts: string[], key: string): string {
  return key && createHmac("sha256", key).update(parts.join("")).digest("hex");
}

export function encode({ header, parent, content }: Decoded, key: string): string[] {
  const parts = [header, parent, {}, content].map((part) => JSON.stringify(part));
  return [DELIMITER, signatureOf(parts, key), ...parts];
}

/** The same message with another content, signed again. */
export function withContent(parts: string[], content: object, key: string): string[] {
  const start = parts.indexOf(DELIMITER) + 1;
  const [, header, parent, metadata] = parts.slice(start);
  const signed = [header, parent, metadata, JSON.stringify(content)];
  return [...parts.slice(0, start), signatureOf(signed, key), ...signed];
}

/** The message, if it is well formed and its sender has the key. */
export function decodeSigned(parts: string[], key: string): Decoded | undefined {
  const [signature = "", ...rest] = parts.slice(parts.indexOf(DELIMITER) + 1);
  const given = Buffer.from(signature);
  const expected = Buffer.from(signatureOf(rest.slice(0, SIGNED_PARTS), key));
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
  try {
    return decode(parts);
  } catch {
    return undefined;
  }
}

export function decode(parts: string[]): Decoded {
  const [header, parent, , content] = parts.slice(parts.indexOf(DELIMITER) + 2);
  return {
    header: JSON.parse(header),
    parent: JSON.parse(parent) ?? {},
    content: JSON.parse(content),
  };
}
