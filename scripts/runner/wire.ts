// Jupyter's messages, as the parts that ZeroMQ carries.

import { createHmac, randomUUID } from "node:crypto";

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

export function newHeader(type: string, session: string): Header {
  const rest = { username: "hybrid-sir", date: new Date().toISOString(), version: "5.3" };
  return { msg_id: randomUUID(), msg_type: type, session, ...rest };
}

export function encode({ header, parent, content }: Decoded, key: string): string[] {
  const parts = [header, parent, {}, content].map((part) => JSON.stringify(part));
  const signature = key && createHmac("sha256", key).update(parts.join("")).digest("hex");
  return [DELIMITER, signature, ...parts];
}

export function decode(parts: string[]): Decoded {
  const [header, parent, , content] = parts.slice(parts.indexOf(DELIMITER) + 2);
  return {
    header: JSON.parse(header),
    parent: JSON.parse(parent) ?? {},
    content: JSON.parse(content),
  };
}
