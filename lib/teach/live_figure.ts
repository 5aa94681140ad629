import { InputError } from "../core/input_error.ts";
import {
  type Bundle,
  DISPLAY,
  display,
  EXHIBIT_MIME,
  type ExhibitRecord,
  Figure,
} from "../view/exhibit.ts";
import { escapeMarkup } from "../view/text.ts";
import { drawLesson, type LessonName, LESSONS } from "./lessons.ts";

export const LIVE_TAG = "hybrid-sir-live";

/** A figure with controls. Where `liveRuntime` has not run, it stays a picture. */
export class LiveFigure extends Figure {
  readonly lesson: LessonName;

  constructor(lesson: LessonName) {
    if (!Object.hasOwn(LESSONS, lesson)) {
      throw new InputError(
        `There is no lesson "${lesson}". Choose among ${Object.keys(LESSONS).join(", ")}.`,
      );
    }
    const { about, svg } = drawLesson(lesson).drawn;
    super(about, svg);
    this.lesson = lesson;
  }

  override get html(): string {
    const caption = escapeMarkup(this.about.caption);
    const picture = `<img src="${
      escapeMarkup(`data:image/svg+xml,${encodeURIComponent(this.svg)}`)
    }" alt="${caption}">`;
    return `<${LIVE_TAG} data-lesson="${this.lesson}">${picture}</${LIVE_TAG}><p>${caption}</p>`;
  }

  override [DISPLAY](): Promise<Bundle> {
    const record: ExhibitRecord = { ...this.about, kind: "figure" };
    return display({
      "text/html": this.html,
      "image/svg+xml": this.svg,
      "text/plain": this.about.caption,
      [EXHIBIT_MIME]: record,
    });
  }
}

/** @example live("changePoint") */
export const live = (lesson: LessonName): LiveFigure => new LiveFigure(lesson);
