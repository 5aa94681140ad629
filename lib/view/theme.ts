/** Okabe and Ito's palette, which colour-blind readers can tell apart. */
export const COLORS = {
  black: "#222222",
  blue: "#0072b2",
  orange: "#e69f00",
  green: "#009e73",
  red: "#d55e00",
  purple: "#cc79a7",
  sky: "#56b4e9",
  grey: "#808080",
};

export const SERIES_COLORS: string[] = [
  COLORS.blue,
  COLORS.orange,
  COLORS.green,
  COLORS.red,
  COLORS.purple,
  COLORS.sky,
];
export const DASHED = "6,3";
export const DOTTED = "2,3";
export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const FONT_SIZE = 12;
export const FIGURE_WIDTH = 960;
/** Pixels on the screen. A page wraps or scrolls a figure before its text gets smaller. */
export const LEAST_TEXT_SIZE = 9;

export const UNIT_LABELS = { count: "New cases", rate: "Rate", share: "Share" };
