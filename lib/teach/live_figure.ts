import { InputError } from "../core/input_error.ts";
import { Figure } from "../view/exhibit.ts";
import { pictureMarkup } from "../view/picture.ts";
import { escapeMarkup } from "../view/text.ts";
import { drawLesson, type LessonName, LESSONS } from "./lessons.ts";

export const LIVE_TAG = "hybrid-sir-live";

/** Stands inside the element, so it goes when the controls come. */
const STILL_NOTE = "<div><small>A still picture: run all cells to get its sliders.</small></div>";

/** A figure with controls. Where `liveRuntime` has not run, it stays a picture. */
export class LiveFigure extends Figure {
  readonly lesson: LessonName;

  constructor(lesson: LessonName) {
    if (!Object.hasOwn(LESSONS, lesson)) {
      throw new InputError(
        `There is no lesson "${lesson}". Choose among ${Object.keys(LESSONS).join(", ")}.`,
      );
    }
    const { about, svg, redraw } = drawLesson(lesson).drawn;
    super(about, svg, redraw);
    this.lesson = lesson;
  }

  override get html(): string {
    const { caption } = this.about;
    const still = pictureMarkup(this.svg, caption) + STILL_NOTE;
    const element = `<${LIVE_TAG} data-lesson="${this.lesson}">${still}</${LIVE_TAG}>`;
    return `${element}<p>${escapeMarkup(caption)}</p>`;
  }
}

/**
 * A figure with sliders. It is a picture until the notebook has shown `liveRuntime()`.
 *
 * @example live("changePoint")
 */
export const live = (lesson: LessonName): LiveFigure => new LiveFigure(lesson);
