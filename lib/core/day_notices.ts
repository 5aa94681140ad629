import { addDays, listDays } from "./dates.ts";
import { type Notice, notice } from "./notice.ts";

/** A notice about some days after `start`. `words` gets them as text. */
export function noticeOfDays(
  code: string,
  start: string,
  days: readonly number[],
  words: (listed: string) => string,
): Notice {
  return notice(code, words(listDays(start, days)), days.map((day) => addDays(start, day)));
}
