// Checks on the arguments of `save`, which figures and tables share.

import { InputError } from "../core/input_error.ts";

/** @example formatOfPath("Rates.PDF", ["pdf", "png"]) // "pdf" */
export function formatOfPath<Format extends string>(
  path: string,
  formats: readonly Format[],
): Format {
  const name = typeof path === "string" ? path.toLowerCase() : "";
  const format = formats.find((format) => name.endsWith(`.${format}`));
  if (format) return format;
  const endings = formats.map((format) => `.${format}`).join(", ");
  throw new InputError(`Cannot save "${path}". The file's name must end in one of ${endings}.`);
}

export function refuseUnknownOptions(options: object, known: string[]): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError("The options of save go in braces, like { widthMm: 88 }.");
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new InputError(`save has no option "${unknown}". It has ${known.join(", ")}.`);
}
