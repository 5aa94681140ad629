import { analyse } from "chardet";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";

/** Encodings that the statistics of a few names can tell apart, as chardet calls them. */
const DETECTED = [
  "windows-1251",
  "KOI8-R",
  "GB18030",
  "Big5",
  "Shift_JIS",
  "EUC-JP",
  "EUC-KR",
  "windows-1253",
  "windows-1255",
  "windows-1256",
];
/** What a name in each must look like, once decoded. Half-width kana are a sign of a misreading. */
const LETTERS = /^[\p{L}\p{N}\p{P}\p{Zs}\p{Sm}№\x20-\x7f]*$/u;
const ODD = /[\uff61-\uff9f]|\p{Ll}\p{Lu}\p{Ll}*\p{Lu}|\p{Script=Cyrillic}[a-z]/u;
const SAMPLE_BYTES = 3e5;
const CLEAR_LEAD = 10;

function unicodeEncoding(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (bytes.length < 4) return "utf-8";
  if (a === 0xff && b === 0xfe || a && !b && c && !d) return "utf-16le";
  return a === 0xfe && b === 0xff || !a && b && !c && d ? "utf-16be" : "utf-8";
}

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The distinct cells with bytes beyond ASCII, one character to a byte. */
function foreignCells(bytes: Uint8Array): string[] {
  const first = Math.max(bytes.findIndex((byte) => byte > 0x7f) - 200, 0);
  // Each byte becomes the character of its number, which no 8-bit decoder of the web does.
  const units = new Uint16Array(bytes.subarray(first, first + SAMPLE_BYTES));
  const text = new TextDecoder("utf-16le").decode(units);
  const cells = text.split(/[,;\t"\r\n]/).slice(
    0,
    first + SAMPLE_BYTES < bytes.length ? -1 : undefined,
  );
  return [...new Set(cells.filter((cell) => /[\x80-\xff]/.test(cell)))].slice(0, 500);
}

/** In Western text, letters with accents and typographic marks stand among plain letters. */
function isWestern(cell: string): boolean {
  return !/[\x80-\xff]{3}|[\x81-\x83\x86-\x89\x8b\x8d\x8f\x90\x98\x9b\x9d]/.test(cell) &&
    (/[a-z\d]/i.test(cell) || !/[\x80-\xff].*[\x80-\xff]/.test(cell));
}

function detect(name: string, bytes: Uint8Array): { text: string; notices: Notice[] } {
  const cells = foreignCells(bytes);
  const lenient = new TextDecoder().decode(bytes);
  const strays = lenient.match(/\ufffd/g)?.length ?? 0;
  if ((lenient.match(/[\x80-\uffff]/g)?.length ?? 0) > 20 * strays) {
    const message = `${name} is UTF-8 with ${strays} stray bytes, which are shown as \ufffd.`;
    return { text: lenient, notices: [notice("stray-bytes", message)] };
  }
  if (cells.filter(isWestern).length > 0.8 * cells.length) {
    return { text: new TextDecoder("windows-1252").decode(bytes), notices: [] };
  }

  const sample = Uint8Array.from(cells.join(" "), (character) => character.charCodeAt(0));
  // A few names are too little for the detector unless they recur, as they do in the file.
  const repeats = Math.ceil(2000 / sample.length);
  const repeated = Uint8Array.from(
    ` ${cells.join(" ")} `.repeat(repeats),
    (character) => character.charCodeAt(0),
  );
  const [best, next] = analyse(repeated).filter(({ name }) => DETECTED.includes(name))
    .map(({ name, confidence }) => ({
      encoding: name.toLowerCase(),
      confidence,
      words: tryDecoding(sample, name) ?? "\0",
    }))
    .filter(({ words }) => LETTERS.test(words) && !ODD.test(words));
  const text = best && best.confidence >= (next?.confidence ?? 0) + CLEAR_LEAD &&
    tryDecoding(bytes, best.encoding);
  if (text) {
    const message = `${name} is read as ${best.encoding}, which gives "${
      best.words.slice(0, 30)
    }". If that is garbled, set \`encoding\`.`;
    return { text, notices: [notice("assumed-encoding", message)] };
  }
  const readings = [best, next].filter(Boolean).map(({ encoding, words }) =>
    ` As ${encoding} it has "${words.slice(0, 20)}".`
  );
  throw new InputError(
    `${name} is not in UTF-8, and its encoding is unclear.${readings.join("")} Set \`encoding\`, ` +
      "for example to windows-1251, gbk, shift_jis, euc-kr or windows-1252.",
    { code: "unknown-encoding", suggestion: { encoding: best?.encoding ?? "windows-1252" } },
  );
}

function decodeAs(name: string, bytes: Uint8Array, encoding: string): string {
  const label = encoding.replace(/^cp(?=125)/i, "windows-").replace(/^cp932$/i, "sjis").replace(
    /^cp949$/i,
    "euc-kr",
  ).replace(/^cp936$/i, "gbk");
  const text = tryDecoding(bytes, label);
  if (text !== undefined) return text;
  const isKnown = tryDecoding(new Uint8Array(), label) !== undefined;
  throw new InputError(
    isKnown
      ? `${name} is not in ${encoding}. Check \`encoding\`, or leave it out.`
      : `There is no \`encoding\` "${encoding}". Try windows-1251, gbk, shift_jis or euc-kr.`,
    { code: "unknown-encoding" },
  );
}

/** A file's text with `\n` line ends. */
export function decodeText(
  name: string,
  bytes: Uint8Array,
  encoding?: string,
): { text: string; notices: Notice[] } {
  const unicode = unicodeEncoding(bytes);
  const known = encoding ? decodeAs(name, bytes, encoding) : tryDecoding(bytes, unicode);
  // deno-lint-ignore no-control-regex
  if (/[\x00-\x08\x0e-\x19]/.test(known ?? new TextDecoder().decode(bytes))) {
    throw new InputError(
      `${name} is binary, not a table. Save it as CSV, TSV, JSON, Parquet or xlsx.`,
      { code: "not-a-table" },
    );
  }
  const { text, notices } = known === undefined
    ? detect(name, bytes)
    : { text: known, notices: [] };
  if (!/\S/.test(text)) throw emptyError(name);
  // deno-lint-ignore no-control-regex
  const unmarked = text.replace(/^\ufeff+|\x1a$/g, "");
  return { text: unmarked.replace(/\r\n?/g, "\n"), notices };
}

export function emptyError(name: string): InputError {
  return new InputError(`${name} is empty. It needs a header row and a row for each day.`, {
    code: "empty",
  });
}
