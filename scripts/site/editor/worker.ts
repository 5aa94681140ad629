// Runs a student's cell, after the cells above it, away from the page.
import * as kit from "../../../lib/teach/mod.ts";
import { programOf } from "./program.ts";

/** What a cell printed, its value as markup, or what went wrong. */
export interface CellResult {
  text: string;
  markup?: string;
  error?: string;
}

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const textOf = (value: unknown): string =>
  typeof value === "string" ? value : JSON.stringify(value) ?? String(value);

async function runCells(cells: string[]): Promise<CellResult> {
  const lines: string[] = [];
  let isShowing = false;
  const log = (...values: unknown[]): void => {
    if (isShowing) lines.push(values.map(textOf).join(" "));
  };
  try {
    const program = AsyncFunction("kit", "console", "startShowing", programOf(cells));
    const value = await program(
      kit,
      { log, error: log, warn: log, table: log },
      () => isShowing = true,
    );
    const markup = value?.html;
    if (value !== undefined && !markup) log(value);
    return { text: lines.join("\n"), markup };
  } catch (error) {
    const where = isShowing || error instanceof SyntaxError ? "" : "In a cell above: ";
    return { text: lines.join("\n"), error: `${where}${error}` };
  }
}

addEventListener("message", async ({ data }) => postMessage(await runCells(data)));
