import { pictureMarkup } from "./picture.ts";
import { layOutForPrint } from "./print_layout.ts";
import type { SaveFigureOptions } from "./save_options.ts";
import { escapeMarkup } from "./text.ts";

/** The notebook output that tells the site builder what an exhibit is. */
export const EXHIBIT_MIME = "application/vnd.hybrid-sir.exhibit+json";

/** The output that holds a figure's layout for print. It is sent only if a run asks for it. */
export const PRINT_MIME = "application/vnd.hybrid-sir.print+json";
/** The environment variable by which a run asks: the width in millimetres. */
export const PRINT_WIDTH_VARIABLE = "HYBRID_SIR_PRINT_WIDTH_MM";

/** How a published value compares with ours. */
export type Verdict = "reproduced" | "close" | "differs" | "not-checkable";

/** A published value or statement, beside what this run computed. */
export interface Claim {
  id: string;
  source: string;
  published: string;
  reproduced: number | string | null;
  verdict: Verdict;
  reason: string | null;
  /** For a reproduced result: to the printed digits by a run with no chance in it, or within noise. */
  match?: "exact" | "within-noise";
  /** For a number: the share of wrong values that its rule would also pass, if any were tried. */
  fooled?: { nudged?: number; doubled?: number };
  /** For a claim in the paper's text, what it says. */
  statement?: string;
  /** An input, such as a policy date or a simulation's true value, cannot fail. */
  kind?: "result" | "input";
  /** For a result that is not reproduced: the id of a cause that a run has shown, or "unknown". */
  cause?: string;
  /** The run with that cause switched on. */
  withCause?: Answer;
  /** For an unknown cause: what no run has shown, in a sentence. */
  suspected?: string;
  /** What the paper's text gives, where the authors' program does otherwise. */
  asDescribed?: Answer;
  /** The same result with the published dates of the stages before it. */
  givenDates?: Answer;
  /** A setting behind it that was found by searching for published values, and that search. */
  inferred?: string;
  /** The same result without that setting. */
  withoutInferred?: Answer;
}

/** One run's value for a claim, and its verdict. */
export type Answer = Pick<Claim, "reproduced" | "verdict">;

/** A test of whether one of the paper's conclusions holds. */
export interface Check {
  /** The conclusion's id. */
  conclusion: string;
  /** What it must survive, with the threshold. */
  test: string;
  /** What was measured. */
  found: string;
  passed: boolean;
  /** How large the effect is, with a 95% interval. */
  size?: { estimate: number; low: number; high: number; unit: "share" | "ratio" };
  /** What was found, in one sentence. */
  plain?: string;
  /** Another fair way to score the same runs. It does not decide `passed`. */
  otherWay?: { test: string; found: string; passed: boolean };
}

/** A sentence for the front page, written from the numbers of the exhibit that carries it. */
export interface Finding {
  id: string;
  /** Its point in a few words, where that depends on the numbers too. */
  title?: string;
  text: string;
  /** A few numbers to draw beside it, on one axis. */
  chart?: {
    axis: string;
    /** A value to mark with a line. */
    reference?: number;
    rows: { label: string; value: number; low?: number; high?: number }[];
  };
}

/** A figure's or table's id and caption, and what it says about the paper. */
export interface About {
  /** Names the exhibit's files and its anchor. */
  id: string;
  caption: string;
  /** The LaTeX labels of the paper's figures and tables that it stands for. */
  counterparts?: string[];
  claims?: Claim[];
  checks?: Check[];
  findings?: Finding[];
  /** It holds timings, which differ from run to run. */
  timed?: boolean;
  /** Its claims need more runs than the paper prints, so the section's checks judge them. */
  awaitsVerdicts?: boolean;
  /** The id of the section's table that this one repeats, with the verdicts that it awaits. */
  verdictsOf?: string;
}

export type ExhibitRecord = About & { kind: "figure" | "table"; csv?: string; latex?: string };

export const DISPLAY = Symbol.for("Jupyter.display");

/** An output in each of its MIME types. */
export type Bundle = Record<string, unknown>;

/** What only the kernel has, so Deno's usual types lack it. */
interface KernelGlobals {
  env: { get(name: string): string | undefined };
  jupyter: { broadcast(type: string, content: object): Promise<void> };
}

const kernel = (): KernelGlobals => (globalThis as unknown as { Deno: KernelGlobals }).Deno;

const HEAD_START_MS = 50;
/** Set by a client that waits for late outputs itself, as the kit's runner does. */
export const PATIENT_CLIENT_VARIABLE = "HYBRID_SIR_PATIENT_CLIENT";

/**
 * Deno's kernel can report a cell as finished before its result has gone out, and nbconvert then
 * drops the result. So an exhibit sends itself, waits a moment, and leaves a blank result.
 */
export async function display(data: Bundle): Promise<Bundle> {
  await kernel().jupyter.broadcast("display_data", { data, metadata: {}, transient: {} });
  if (!kernel().env.get(PATIENT_CLIENT_VARIABLE)) {
    await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS));
  }
  return { "text/plain": "" };
}

/** What a figure's output gains when the run also writes files for a manuscript. */
export function printBundle(figure: Figure): Bundle {
  const widthMm = Number(kernel().env.get(PRINT_WIDTH_VARIABLE));
  return widthMm ? { [PRINT_MIME]: layOutForPrint(figure, widthMm) } : {};
}

/** A standalone SVG. As the last value of a notebook cell, it shows itself. */
export class Figure {
  /** `redraw` lays the figure out again, and gives its SVG at that width in pixels. */
  constructor(
    readonly about: About,
    readonly svg: string,
    readonly redraw?: (width: number) => string,
  ) {}

  /** An image element that needs no other file. */
  get html(): string {
    const { caption } = this.about;
    const words = `<figcaption>${escapeMarkup(caption)}</figcaption>`;
    return `<figure style="margin:1em 0">${pictureMarkup(this.svg, caption)}${words}</figure>`;
  }

  /**
   * Writes a PDF, PNG or SVG, by the ending of `path`. The figure is laid out again for its width,
   * so that no text is smaller than 7 pt.
   */
  async save(path: string, options: SaveFigureOptions = {}): Promise<void> {
    const { saveFigure } = await import("./save_figure.ts");
    await saveFigure(this, this.about.caption, path, options);
  }

  [DISPLAY](): Promise<Bundle> {
    const record: ExhibitRecord = { ...this.about, kind: "figure" };
    return display({
      "text/html": this.html,
      "text/plain": this.about.caption,
      [EXHIBIT_MIME]: record,
      ...printBundle(this),
    });
  }
}

/** Follows a published value in a table's cell. CSV leaves it out. */
export const VERDICT_MARKS: Record<Verdict, string> = {
  "reproduced": "\u202f✓",
  "close": "\u202f≈",
  "differs": "\u202f≠",
  "not-checkable": "\u202f?",
};
export const VERDICT_LEGEND = " ✓ reproduced, ≈ close, ≠ differs, ? not checkable.";
/** Follows a published value that cannot be judged from one run. */
export const AWAITED_MARK = "\u202f†";
export const AWAITED_LEGEND =
  " A value marked † is judged by repeated runs, in this section's checks.";
export const VERDICT_MARK = /\u202f[✓≈≠?†]/g;
