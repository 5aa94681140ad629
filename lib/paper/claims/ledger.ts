import {
  type About,
  AWAITED_LEGEND,
  AWAITED_MARK,
  type Claim,
  VERDICT_LEGEND,
  VERDICT_MARK,
  VERDICT_MARKS,
} from "../../view/exhibit.ts";
import { type Cell, Table } from "../../view/table.ts";
import { fooledShares } from "./power.ts";
import { EXHIBITS, published, STATEMENTS, TABLES, tablesWith } from "./published.ts";
import type { Rule } from "./rules.ts";

export { VERDICT_LEGEND };

/** Collects the verdicts on the published values that one table shows. */
export class Ledger {
  readonly claims: Claim[] = [];
  /** The keys that are shown without a verdict. */
  readonly postponed: string[] = [];
  readonly #labels = new Set<string>();

  /** Judges `key` in every place that the paper prints it. Returns the printed value. */
  check(key: string, rule: Rule): string | undefined {
    for (const label of tablesWith(key)) {
      const { name, title } = EXHIBITS[label];
      const printed = TABLES[label][key];
      this.claims.push({
        id: `${label}/${key}`,
        source: `${name}: ${title}`,
        published: printed,
        ...rule(printed),
        fooled: fooledShares(rule, printed),
      });
      this.#labels.add(label);
    }
    if (key in STATEMENTS) {
      const { source, statement, published: printed } = STATEMENTS[key];
      this.claims.push({
        id: `text/${key}`,
        source,
        published: printed,
        ...rule(printed),
        fooled: fooledShares(rule, printed),
        statement,
      });
    }
    return published(key);
  }

  /** Like `check`, and returns the printed value with its verdict's mark. */
  mark(key: string, rule: Rule): string | undefined {
    const printed = this.check(key, rule);
    return printed && printed + VERDICT_MARKS[this.claims.at(-1)!.verdict];
  }

  /** Like `check`, and returns the printed value with its verdict. */
  judge(key: string, rule: Rule): [Cell, Cell] {
    const printed = this.check(key, rule);
    return [printed, printed === undefined ? undefined : this.claims.at(-1)!.verdict];
  }

  /** For a value whose verdict needs more runs. Returns the printed value, marked as such. */
  postpone(key: string): string | undefined {
    const printed = published(key);
    if (printed === undefined) return undefined;
    for (const label of tablesWith(key)) this.#labels.add(label);
    this.postponed.push(key);
    return printed + AWAITED_MARK;
  }

  table(about: About, headers: string[], rows: Cell[][]): Table {
    const hasMarks = rows.flat().some((cell) =>
      typeof cell === "string" && cell.match(VERDICT_MARK)
    );
    const caption = about.caption + (hasMarks ? VERDICT_LEGEND : "") +
      (this.postponed.length ? AWAITED_LEGEND : "");
    return new Table(
      { ...about, caption, counterparts: [...this.#labels], claims: this.claims },
      headers,
      rows,
    );
  }
}

/** The verdicts on statements of the paper's text, by key. */
export function statementsTable(id: string, rules: Record<string, Rule>): Table {
  const ledger = new Ledger();
  for (const [key, rule] of Object.entries(rules)) {
    if (ledger.check(key, rule) === undefined) {
      throw new Error(`data/statements.json has no "${key}".`);
    }
  }
  return ledger.table(
    { id, caption: "What the paper's text says, and what this run finds." },
    ["Claim", "Paper", "This run", "Verdict"],
    ledger.claims.map((
      { statement, published, reproduced, reason, verdict },
    ) => [statement, published, reproduced ?? reason, verdict]),
  );
}
