const MARKED = String.raw`(?:epi\s*week|week|wk|ew|kw|w)\s*-?`;
const YEAR_FIRST = new RegExp(String.raw`^(\d{4})[-_/. ]*(${MARKED})?(\d\d?)(?:-[1-7])?$`, "i");
const WEEK_FIRST = new RegExp(String.raw`^(${MARKED})?(\d\d?)[-_/., ]+(\d{4})$`, "i");
const WEEK_ALONE = new RegExp(String.raw`^(?:${MARKED})?(\d\d?)(?:[.,]0+)?$`, "i");
/** 45298 is a spreadsheet's 7 January 2024, not week 8 of 4529. */
const SPREADSHEET_DAY = /^(2[1-9]|[3-7]\d)\d{3}([.,]\d+)?$/;

/** NaN for what the text does not give. */
export function yearAndWeek(text: string): [year: number, week: number] {
  if (SPREADSHEET_DAY.test(text)) return [NaN, NaN];
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return [+yearFirst[1], +yearFirst[3]];
  const weekFirst = WEEK_FIRST.exec(text);
  return weekFirst ? [+weekFirst[3], +weekFirst[2]] : [NaN, Number(WEEK_ALONE.exec(text)?.[1])];
}

/** A week that says so, like 2023-W01. */
export function looksLikeWeek(text: string): boolean {
  return Boolean(YEAR_FIRST.exec(text)?.[2] ?? WEEK_FIRST.exec(text)?.[1]);
}
