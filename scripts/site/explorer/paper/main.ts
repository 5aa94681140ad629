// Runs in the browser: ties the section's inputs to the link and to the worker.
import { type Choices, isOurs, type Name, NO_CORRECTION, PREFIX, withChoices } from "./choices.ts";
import type { Request } from "./comparison.ts";
import { latestOnly } from "./latest_only.ts";
import type { PaperState } from "./states.ts";
import { part, showReply, showStanding } from "./view.ts";
import type { Reply } from "./worker.ts";

const FIRST_STATE = "Florida";
const embedded = (name: string) => JSON.parse(part(name).textContent!);
const states: Record<string, PaperState> = embedded("states");
const names = Object.keys(states[FIRST_STATE].replay.choices) as Name[];
const fold = part<HTMLDetailsElement>("fold");
const form = part<HTMLFormElement>("controls");

/** What the reader has set. The rest follows the state's replay. */
let own: Partial<Choices> = {};
let worker: Worker | undefined;
let drawnWidth = 0;

function input(name: Name): HTMLInputElement {
  return form.elements.namedItem(PREFIX + name) as HTMLInputElement;
}

/** A page opened from a folder may not load a worker's file, so the page holds its text. */
function startWorker(): Worker {
  const code = new Blob([embedded("worker")], { type: "text/javascript" });
  const started = new Worker(URL.createObjectURL(code));
  started.postMessage(embedded("counts"));
  return started;
}

function askWorker(request: Request): Promise<Reply> {
  return new Promise((resolve) => {
    worker ??= startWorker();
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => {
      worker?.terminate();
      worker = undefined;
      resolve({ error: `The fit could not run (${message}). Reload the page.` });
    };
    worker.postMessage(request);
  });
}

const ask = latestOnly(askWorker, showReply);

function currentState(): PaperState {
  return states[own.state ?? FIRST_STATE];
}

function showChoices(choices: Choices): void {
  for (const name of names) {
    input(name).value = choices[name];
    const output = part(`${name}-value`);
    if (output) output.textContent = choices[name];
  }
  input("horizon").disabled = choices.a === NO_CORRECTION;
}

/** The link holds the section's choices for as long as it is unfolded. */
function update(): void {
  const state = currentState();
  const choices = { ...state.replay.choices, ...own };
  const linked = fold.open ? { state: choices.state, ...own } : {};
  history.replaceState(null, "", withChoices(location.hash, linked));
  if (!fold.open) return;
  showChoices(choices);
  showStanding(state.replay, choices);
  part("results").hidden = false;
  part("results").setAttribute("aria-busy", "true");
  drawnWidth = part("figure").clientWidth;
  ask({ state, choices, width: drawnWidth });
}

/** Whether the input takes `value` as it is. A slider would move it, and a list would drop it. */
function accepts(name: Name, value: string): boolean {
  const control = input(name);
  control.value = value;
  return value !== "" && control.value === value && control.validity.valid;
}

function followLink(): void {
  const given = new URLSearchParams(location.hash.slice(1));
  const refused: string[] = [];
  own = {};
  for (const name of names) {
    const value = given.get(PREFIX + name);
    if (value === null) continue;
    if (accepts(name, value)) own[name] = value;
    else refused.push(`${PREFIX}${name}=${value}`);
  }
  part("message").textContent = refused.length
    ? `The link asks for ${refused.join(" and ")}, which this page does not offer. ` +
      "The usual value is taken instead."
    : "";
  // A link to the rest of the page opens on that.
  const parameters = [...given.keys()];
  fold.open = parameters.length === 0 || parameters.some(isOurs);
  update();
}

function takeInput(control: HTMLInputElement): void {
  const name = control.name.slice(PREFIX.length) as Name;
  if (!control.validity.valid) {
    part("message").textContent =
      `The ${name} must be a whole number from ${control.min} to ${control.max}. ` +
      "The results are for the last one that was.";
    return;
  }
  part("message").textContent = "";
  own[name] = control.value;
  const isAtRest = name !== "state" && control.value === currentState().replay.choices[name];
  if (isAtRest) delete own[name];
  update();
}

form.addEventListener("input", ({ target }) => takeInput(target as HTMLInputElement));
form.addEventListener("submit", (event) => event.preventDefault());
part("reset").addEventListener("click", () => {
  const { state, model } = own;
  own = { ...state && { state }, ...model && { model } };
  part("message").textContent = "";
  update();
});
fold.addEventListener("toggle", update);
addEventListener("hashchange", followLink);
addEventListener("resize", () => {
  if (fold.open && part("figure").clientWidth !== drawnWidth) update();
});
followLink();
