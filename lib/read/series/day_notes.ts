import { noticeOfDays } from "../../core/day_notices.ts";
import type { Notice } from "../../core/notice.ts";

/** Adds a notice about some days since 1970, if there are any. */
export function noteDays(
  notices: Notice[],
  code: string,
  days: number[],
  words: (dates: string) => string,
): void {
  if (days.length) {
    notices.push(noticeOfDays(code, "1970-01-01", days.toSorted((a, b) => a - b), words));
  }
}
