/**
 * Breaks text at its spaces into lines no wider than `width`. A longer word keeps a line to itself.
 *
 * @example wrap("one two three", 7, (line) => line.length) // ["one two", "three"]
 */
export function wrap(text: string, width: number, widthOf: (line: string) => number): string[] {
  const [first, ...words] = text.split(" ");
  const lines = [first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
