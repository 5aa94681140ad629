// Runs in the browser. A custom element comes alive whenever and wherever its output is shown.

import { frameAt } from "../view/scales.ts";
import { FIGURE_WIDTH, FONT } from "../view/theme.ts";
import { drawLesson, type LessonName, LESSONS, PANEL_HEIGHT } from "./lessons.ts";
import { followDrag } from "./live_drag.ts";
import { LIVE_TAG } from "./live_figure.ts";

// The sliders stick, so that they stay at hand on a screen too low even for the lowest panels.
const STYLE =
  `<style>:host{display:block;max-width:960px;background:#fff;color:#222;font:14px ${FONT}}
form{position:sticky;top:0;display:flex;flex-wrap:wrap;align-items:end;gap:4px 24px;padding:8px 12px;background:#eef5fa;border-radius:6px}
label{flex:1 1 120px}input{display:block;width:100%}output{font-weight:bold}p{margin:6px 12px}svg{display:block;max-width:100%;height:auto}
.dragged{cursor:ew-resize;touch-action:pan-y pinch-zoom;user-select:none}</style>`;

/** In pixels, as are the next two. Below these a panel's labels collide. */
const LEAST_WIDTH = 300;
const LEAST_PANEL_HEIGHT = 140;
/** For one more line of the note, whose length follows the sliders. */
const SPARE_HEIGHT = 20;

/** A notebook takes plain keys to move between its cells or to cut one. Chords, as Ctrl+S, go on. */
function keepPlainKeys(event: KeyboardEvent): void {
  const isChord = event.ctrlKey || event.metaKey || event.altKey || event.key === "Enter";
  if (!isChord) event.stopPropagation();
}

class LiveFigure extends HTMLElement {
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#fitScreen()));
  #width = 0;
  #panelHeight = PANEL_HEIGHT;

  get #lesson(): LessonName {
    return this.dataset.lesson as LessonName;
  }

  get #inputs(): HTMLInputElement[] {
    return [...this.shadowRoot!.querySelectorAll("input")];
  }

  get #picture(): HTMLElement {
    return this.shadowRoot!.querySelector("div")!;
  }

  connectedCallback(): void {
    if (!Object.hasOwn(LESSONS, this.#lesson)) return;
    if (!this.shadowRoot) this.#build();
    this.#fitScreen();
    this.#observer.observe(this);
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
  }

  #build(): void {
    const { controls, dragged } = LESSONS[this.#lesson];
    const sliders = Object.entries(controls).map(([key, { label, min, max, step, value }]) =>
      `<label>${label}: <output></output><input name="${key}" type="range" min="${min}" max="${max}" step="${step}" value="${value}"></label>`
    );
    // The shadow root hides the static picture that stands in where scripts do not run.
    const root = this.attachShadow({ mode: "open" });
    root.innerHTML = `${STYLE}<form>${
      sliders.join("")
    }</form><div></div><p aria-live="polite"></p>`;
    root.addEventListener("input", () => this.#draw());
    root.querySelector("form")!.addEventListener("keydown", keepPlainKeys);

    const draggedInput = this.#inputs.find(({ name }) => name === dragged);
    if (!draggedInput) return;
    this.#picture.className = "dragged";
    followDrag(this.#picture, (event) => {
      const frame = frameAt(this.#picture, event);
      if (!frame) return;
      draggedInput.valueAsNumber = frame.x(frame.at.x);
      this.#draw();
    });
  }

  /** Draws for a new width, with panels low enough that sliders, figure and note share a screen. */
  #fitScreen(): void {
    // A hidden element has no width. A phone's height alone changes with every scroll.
    const width = Math.max(this.clientWidth || this.#width || FIGURE_WIDTH, LEAST_WIDTH);
    if (width === this.#width) return;
    this.#width = width;
    this.#panelHeight = PANEL_HEIGHT;
    const rows = this.#draw();
    const excess = this.offsetHeight + SPARE_HEIGHT - innerHeight;
    if (excess <= 0) return;
    this.#panelHeight = Math.max(PANEL_HEIGHT - Math.ceil(excess / rows), LEAST_PANEL_HEIGHT);
    this.#draw();
  }

  /** Returns how many rows of panels it drew. */
  #draw(): number {
    const { controls } = LESSONS[this.#lesson];
    const values: Record<string, number> = {};
    for (const input of this.#inputs) {
      values[input.name] = input.valueAsNumber;
      const shown = (controls[input.name].show ?? String)(input.valueAsNumber);
      input.previousElementSibling!.textContent = shown;
      input.ariaValueText = shown;
    }
    const { drawn, note, rows } = drawLesson(this.#lesson, values, this.#width, this.#panelHeight);
    this.#picture.innerHTML = drawn.svg;
    this.shadowRoot!.querySelector("p")!.textContent = note;
    return rows;
  }
}

if (!customElements.get(LIVE_TAG)) customElements.define(LIVE_TAG, LiveFigure);
