/** How `figure.save` writes a figure. */
export interface SaveFigureOptions {
  /** Its width on the page, in millimetres. One column of a journal is about 88. Default 180. */
  widthMm?: number;
  /** A PNG's pixels per inch. Default 600. */
  dpi?: number;
}

/** How `table.save` writes a table. CSV heeds only `verdicts` and `columns`. */
export interface SaveTableOptions {
  /** With `false`, the verdict columns and the marks ✓ ≈ ≠ ? † are left out. */
  verdicts?: boolean;
  /** The headers of the columns to write, in their order. By default all. */
  columns?: readonly string[];
  /** The width that it must fit, in millimetres. Default 120, which fits LaTeX's article class. */
  widthMm?: number;
  /** Plain text, in place of the table's own caption. */
  caption?: string;
  /** For `\ref`. By default `tab:` and the table's id. */
  label?: string;
  /** Units by header, written under the headers. β and γ are "per day" unless given here. */
  units?: Record<string, string>;
}
