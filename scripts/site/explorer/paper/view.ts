// Writes the section's results into the page, all but the figure as text.
import type { Choices, Name } from "./choices.ts";
import type { Replay } from "./states.ts";
import type { Reply } from "./worker.ts";

export function part<T extends HTMLElement = HTMLElement>(name: string): T {
  return document.getElementById(`replay-${name}`) as T;
}

function withText(tag: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent });
}

function tableRow([what, ...values]: string[]): HTMLElement {
  const row = document.createElement("tr");
  const header = withText("th", what);
  header.setAttribute("scope", "row");
  row.append(header, ...values.map((value) => withText("td", value)));
  return row;
}

/** Says whether the choices are the replay's, and what that replay rests on. */
export function showStanding(replay: Replay, choices: Choices): void {
  const { state } = choices;
  const isReplay = (Object.keys(choices) as Name[]).every((name) =>
    name === "model" || choices[name] === replay.choices[name]
  );
  part("standing").textContent = [
    isReplay ? "This is the replay of the authors' run." : "These settings differ from the replay.",
    replay.inferred
      ? `The replay of ${state} needs an inferred setting, found by looking for the published ` +
        `values: ${replay.inferred}.`
      : `The replay of ${state} needs no inferred setting.`,
    replay.testDays
      ? "It looks ahead, as the authors' program does: from Model 2.3 on, the " +
        `${replay.testDays} test days help to choose the similar states.`
      : `For ${state} the paper gives only Model 1's dates, and keeps no test days.`,
  ].join(" ");
}

export function showReply(reply: Reply): void {
  const hasFailed = "error" in reply;
  part("results").setAttribute("aria-busy", "false");
  part("results").hidden = hasFailed;
  part("error").textContent = hasFailed ? reply.error : "";
  if (hasFailed) return;
  part("rows").replaceChildren(...reply.rows.map(tableRow));
  part("figure").innerHTML = reply.svg;
  part("warnings").replaceChildren(...reply.warnings.map((text) => withText("li", text)));
  part("warning-count").textContent = String(reply.warnings.length);
  part("call").textContent = reply.call;
}
