// How the count of one day changed from release to release.

export interface Version {
  /** Days since 1970. */
  release: number;
  /** NaN if it was blank. */
  count: number;
  /** Half the range of a censored count, or 0. */
  slack: number;
}

/** Oldest first. Each version differs from the one before. */
export type History = Version[];

/** The history of a count that should be there and never was. */
export const NEVER_KNOWN: History = [{ release: -Infinity, count: NaN, slack: 0 }];

/** Adds a version if it says something new. It replaces one of the same release. */
export function record(history: History, release: number, count: number, slack: number): void {
  if (history.at(-1)?.release === release) history.pop();
  const last = history.at(-1);
  if (last && Object.is(last.count, count) && last.slack === slack) return;
  history.push({ release, count, slack });
}

/** The history of a sum. Until a term is first published, it counts as `unpublished`. */
export function addHistories(terms: History[], unpublished: number): History {
  if (terms.length === 1) return terms[0];
  const releases = new Set<number>();
  for (const term of terms) for (const { release } of term) releases.add(release);
  const standing = terms.map(() => -1);
  const total: History = [];
  for (const release of Float64Array.from(releases).sort()) {
    let count = 0;
    let slack = 0;
    terms.forEach((term, i) => {
      if (term[standing[i] + 1]?.release === release) standing[i]++;
      const version = standing[i] < 0 ? undefined : term[standing[i]];
      count += version?.count ?? unpublished;
      slack += version?.slack ?? 0;
    });
    record(total, release, count, slack);
  }
  return total;
}

/** The history of the rise between two running totals. It is unknown while either of them is. */
export function riseBetween(before: History, after: History): History {
  const negated = before.map(({ release, count }) => ({ release, count: -count, slack: 0 }));
  return addHistories([negated, after], NaN);
}
