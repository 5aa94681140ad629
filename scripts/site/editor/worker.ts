// Runs a student's cell, after the cells above it, away from the page.
import inspect from "object-inspect";
import * as kit from "../../../lib/teach/mod.ts";
import { programOf } from "./program.ts";

/** What a cell printed, its value as markup, or what went wrong. */
export interface CellResult {
  text: string;
  markup?: string;
  error?: string;
}

/** The index of a cell as it starts; at last, the result of the cell in which the run ended. */
export interface Progress {
  cell: number;
  result?: CellResult;
}

/** An endless loop that prints must not fill the memory. */
const MOST_LINES = 1000;

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const compile = (cells: string[]) =>
  AsyncFunction("kit", "console", "startShowing", "enterCell", programOf(cells));

function textOf(value: unknown): string {
  const isData = typeof value === "object" && !(value instanceof Error);
  return isData ? inspect(value, { quoteStyle: "double" }) : String(value);
}

async function runCells(cells: string[]): Promise<Progress> {
  const lines: string[] = [];
  let isShowing = false;
  let cell = 0;
  const log = (...values: unknown[]): void => {
    if (!isShowing || lines.length > MOST_LINES) return;
    lines.push(lines.length < MOST_LINES ? values.map(textOf).join(" ") : "(The rest is cut.)");
  };
  const enterCell = (index: number): void => {
    cell = index;
    postMessage({ cell });
  };
  try {
    // One at a time first, so that a syntax error has an owner.
    for (cell = 0; cell < cells.length; cell++) compile([cells[cell]]);
    cell = cells.length - 1;
    const program = compile(cells.map((code, index) => `enterCell(${index});${code}`));
    const value = await program(
      kit,
      { log, error: log, warn: log, table: log },
      () => isShowing = true,
      enterCell,
    );
    const markup = value?.html;
    if (value !== undefined && !markup) log(value);
    return { cell, result: { text: lines.join("\n"), markup } };
  } catch (error) {
    return { cell, result: { text: lines.join("\n"), error: String(error) } };
  }
}

addEventListener("message", async ({ data }) => postMessage(await runCells(data)));
