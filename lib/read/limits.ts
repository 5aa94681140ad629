import { InputError } from "../core/input_error.ts";

/** The largest input that is read. The full U.S. county record is 3.5 million rows and 150 MB. */
export const LIMITS = {
  fileBytes: 500e6,
  unpackedBytes: 500e6,
  rows: 20e6,
  cells: 250e6,
  days: 10_000,
  regions: 50_000,
  regionDays: 30e6,
};

const WORDS: Record<keyof typeof LIMITS, [unit: string, fix: string]> = {
  fileBytes: ["bytes", "Keep only the regions and columns that you need."],
  unpackedBytes: ["bytes when unpacked", "Keep only the regions and columns that you need."],
  cells: ["cells", "Keep only the regions and columns that you need."],
  rows: ["rows", "Keep only the regions that you need."],
  days: ["days from its first date to its last", "Look for a mistyped year, or set `dateOrder`."],
  regions: ["regions", "Check `columns.region`, or split the file."],
  regionDays: ["days over all its regions", "Split the file by region."],
};

export function enforceLimit(name: string, limit: keyof typeof LIMITS, amount: number): void {
  if (amount <= LIMITS[limit]) return;
  const [unit, fix] = WORDS[limit];
  throw new InputError(
    `${name} exceeds the limit of ${LIMITS[limit].toLocaleString("en-US")} ${unit}. ${fix}`,
    { code: "too-large" },
  );
}
