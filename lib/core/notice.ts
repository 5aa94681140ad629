/** A warning or an error, in a form that a program can act on. */
export interface Notice {
  /** Its kind, like `"no-population"`. Codes keep their meaning from release to release. */
  code: string;
  /** It names options as the library does, in backticks. */
  message: string;
  /** The option that it concerns, like `"population"` or `"columns.cases"`. */
  option?: string;
  /** Every date that it concerns. The message may show only a few. */
  dates: string[];
}

/** A result with warnings: `warnings` holds the message of each of the `notices`. */
export interface Warned {
  warnings: string[];
  notices?: Notice[];
}

/** An option in a message, with or without a value: `population`, or `counts: "daily"`. */
export const OPTION_IN_TEXT = /`([a-z][\w.]*)(?:: ([^`]*))?`/g;

/**
 * A notice about the first option that `message` names, and by default about its dates.
 *
 * @example notice("late", "It ends on 2020-03-01. Lower `to`.").option // "to"
 */
export function notice(code: string, message: string, dates?: string[]): Notice {
  const [first] = message.matchAll(OPTION_IN_TEXT);
  return {
    code,
    message,
    ...first && { option: first[1] },
    dates: dates ?? [...new Set(message.match(/\d{4}-\d\d-\d\d|\bday -?\d+/g))],
  };
}

/** Both members of a `Warned`, with each message once. */
export function warned(notices: readonly Notice[]): Required<Warned> {
  const distinct = new Map(notices.map((one) => [one.message, one]));
  return { warnings: [...distinct.keys()], notices: [...distinct.values()] };
}

/** The notice behind each warning. One that a user wrote gets the code `"other"`. */
export function noticesOf({ warnings = [], notices = [] }: Partial<Warned>): Notice[] {
  return warnings.map((warning) =>
    notices.find(({ message }) => message === warning) ?? notice("other", warning)
  );
}
