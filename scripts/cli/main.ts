#!/usr/bin/env node
import process from "node:process";
import { InputError, messageOf } from "../../lib/core/input_error.ts";
import { checked } from "../../lib/core/options.ts";
import { VERSION } from "../../lib/io/files.ts";
import { POOL_OPTIONS } from "../../lib/io/options.ts";
import { keepAsTyped } from "../../lib/io/users_text.ts";
import { printable } from "../../lib/view/text.ts";
import { Arguments, type Command, helpText } from "./command.ts";
import { inFlags, suggestedCommand, TriedError } from "./flag_wording.ts";

/** Each command is loaded only when it runs, which keeps start-up short. */
const COMMANDS = new Map<string, [summary: string, load: () => Promise<{ command: Command }>]>([
  ["fit", [
    "Find change points and fit a model, on the paper's data or your file",
    () => import("./fit.ts"),
  ]],
  ["study", [
    "Run the paper's whole design on any regions: Models 1 to 3, rivals and checks",
    () => import("./study.ts"),
  ]],
  ["nowcast", [
    "Estimate what the last counts will come to, from a file's versions",
    () => import("./nowcast.ts"),
  ]],
  ["forecast", [
    "Forecast new cases for 1 to 28 days, with quantiles",
    () => import("./forecast.ts"),
  ]],
  ["backtest", [
    "Score forecasts, the trend and the nowcast over rolling origins",
    () => import("./backtest.ts"),
  ]],
  ["compare", [
    "Compare Models 1 to 3 with eSIR, ANN, LSTM and simple forecasts",
    () => import("./compare.ts"),
  ]],
  ["simulate", ["Run a simulation scenario", () => import("./simulate.ts")]],
  ["data", [
    "Show how a file is read, or fetch and verify the paper's data",
    () => import("./data.ts"),
  ]],
  ["reproduce", ["Run the notebooks and write the site", () => import("./reproduce.ts")]],
  ["verify", [
    "Re-run the claims, and fail if a result has moved",
    () => import("./verify.ts"),
  ]],
  ["init", [
    "Copy the notebooks to a folder (default: notebooks) for editing",
    () => import("./init.ts"),
  ]],
  ["lab", ["Open the tutorial in JupyterLab", () => import("./lab.ts")]],
  ["kernel", [
    "Register the Deno kernel for JupyterLab and VS Code",
    () => import("./kernel.ts"),
  ]],
]);

const OVERVIEW = [
  "Usage: hybrid-sir COMMAND [options]",
  "",
  ...[...COMMANDS].map(([name, [summary]]) => `  ${name.padEnd(11)}${summary}`),
  "",
  "hybrid-sir COMMAND --help lists a command's options.",
].join("\n");

async function main([name, ...words]: string[]): Promise<void> {
  if (["--help", "-h", "help"].includes(name)) return console.log(OVERVIEW);
  if (name === "--version") return console.log(VERSION);
  if (!COMMANDS.has(name)) {
    throw new InputError(
      `${name ? `There is no command "${name}".` : "Name a command."}\n\n${OVERVIEW}`,
    );
  }
  const [summary, load] = COMMANDS.get(name)!;
  const { command } = await load();
  if (words.includes("--help") || words.includes("-h")) {
    return console.log(await helpText(name, `${summary}.`, command));
  }
  const args = new Arguments(words, command);
  if (args.has("workers")) {
    checked(POOL_OPTIONS, args.options(POOL_OPTIONS));
    // Pools and the notebooks' kernels read it from here.
    process.env.HYBRID_SIR_WORKERS = args.text("workers");
  }
  await command.run(args);
}

// A campus proxy's certificate is in the system's store. Deno reads this at its first request, and
// the notebooks' kernels inherit it.
process.env.DENO_TLS_CA_STORE ||= "mozilla,system";

// Messages quote a word whole, or a part of it: a file's name, an item of a list, a side of "=".
keepAsTyped(process.argv.flatMap((word) => [word, ...word.split(/[/\\,;=+]/)]));

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(
    process.env.HYBRID_SIR_DEBUG
      ? error
      : `Error: ${inFlags(messageOf(error)).split("\n").map(printable).join("\n")}`,
  );
  if (error instanceof InputError && error.suggestion) {
    const further = error instanceof TriedError ? error.further : [];
    const line = suggestedCommand(process.argv.slice(2), error.suggestion, ...further);
    console.error(`Try: ${printable(line)}`);
  }
  process.exitCode = error instanceof InputError ? 2 : 1;
}
