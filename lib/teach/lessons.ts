// The live figures. Each file in lessons/ says what a student may move, and what is then drawn.

import { figure } from "../view/compose.ts";
import type { Figure } from "../view/exhibit.ts";
import { FIGURE_WIDTH } from "../view/theme.ts";
import { changePoint } from "./lessons/change_point.ts";
import { generationTime } from "./lessons/generation_time.ts";
import { neighbors } from "./lessons/neighbors.ts";
import { penalty } from "./lessons/penalty.ts";
import { rates } from "./lessons/rates.ts";
import { steps } from "./lessons/steps.ts";
import { underReporting } from "./lessons/under_reporting.ts";

export type { Control, Lesson } from "./lessons/lesson.ts";

export const LESSONS = {
  rates,
  changePoint,
  penalty,
  steps,
  underReporting,
  neighbors,
  generationTime,
};
/** The figures that `live` can show. */
export type LessonName = keyof typeof LESSONS;

/** In pixels, where the screen has room. */
export const PANEL_HEIGHT = 240;

/** A lesson's figure and sentence, by default at its controls' first values. */
export function drawLesson(
  name: LessonName,
  given: Record<string, number> = {},
  width = FIGURE_WIDTH,
  height = PANEL_HEIGHT,
): { drawn: Figure; note: string; rows: number } {
  const { caption, controls, draw } = LESSONS[name];
  const values = Object.fromEntries(
    Object.entries(controls).map(([key, { value }]) => [key, given[key] ?? value]),
  );
  const { panels, note } = draw(values);
  const columns = width < 600 ? 1 : panels.length;
  return {
    drawn: figure({ id: `live-${name}`, caption }, panels, { width, columns, height }),
    note,
    rows: panels.length / columns,
  };
}
