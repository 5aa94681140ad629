// Runs in the browser. A custom element comes alive whenever and wherever its output is shown.

import { frameAt } from "../view/scales.ts";
import { FIGURE_WIDTH, FONT } from "../view/theme.ts";
import { drawLesson, type LessonName, LESSONS } from "./lessons.ts";
import { LIVE_TAG } from "./live_figure.ts";

const STYLE =
  `<style>:host{display:block;max-width:960px;background:#fff;color:#222;font:14px ${FONT}}
form{display:flex;flex-wrap:wrap;gap:4px 24px;padding:8px 12px;background:#eef5fa;border-radius:6px}
label{flex:1 1 180px}input{display:block;width:100%}output{font-weight:bold}p{margin:6px 12px}svg{max-width:100%;height:auto}
.dragged{cursor:ew-resize;touch-action:pan-y;user-select:none}</style>`;

class LiveFigure extends HTMLElement {
  connectedCallback(): void {
    const name = this.dataset.lesson as LessonName;
    if (this.shadowRoot || !Object.hasOwn(LESSONS, name)) return;
    const { controls, dragged } = LESSONS[name];
    const sliders = Object.entries(controls).map(([key, { label, min, max, step, value }]) =>
      `<label>${label}: <output></output><input name="${key}" type="range" min="${min}" max="${max}" step="${step}" value="${value}"></label>`
    );
    // The shadow root hides the static picture that stands in where scripts do not run.
    const root = this.attachShadow({ mode: "open" });
    root.innerHTML = `${STYLE}<form>${sliders.join("")}</form><div class="${
      dragged ? "dragged" : ""
    }"></div><p aria-live="polite"></p>`;
    const inputs = [...root.querySelectorAll("input")];
    const picture = root.querySelector("div")!;

    const update = (): void => {
      for (const input of inputs) {
        const shown = (controls[input.name].show ?? String)(input.valueAsNumber);
        input.previousElementSibling!.textContent = input.ariaValueText = shown;
      }
      const values = Object.fromEntries(inputs.map((input) => [input.name, input.valueAsNumber]));
      const { drawn, note } = drawLesson(
        name,
        values,
        Math.max(this.clientWidth || FIGURE_WIDTH, 300),
      );
      picture.innerHTML = drawn.svg;
      root.querySelector("p")!.textContent = note;
    };
    const drag = (event: PointerEvent): void => {
      const frame = event.buttons === 1 && frameAt(picture, event);
      const input = inputs.find((one) => one.name === dragged);
      if (!frame || !input) return;
      input.valueAsNumber = frame.x(frame.at.x);
      update();
    };
    root.addEventListener("input", update);
    // A notebook would take the arrow keys to move between its cells.
    root.addEventListener("keydown", (event) => event.stopPropagation());
    picture.addEventListener("pointerdown", drag);
    picture.addEventListener("pointermove", drag);
    update();
  }
}

if (!customElements.get(LIVE_TAG)) customElements.define(LIVE_TAG, LiveFigure);
