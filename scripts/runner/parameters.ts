// `--set NAME=VALUE`: changes the source of a notebook's parameters cell, so that the page shows what ran.

import { parser } from "@lezer/javascript";
import { InputError } from "../../lib/core/input_error.ts";
import { nearestName } from "../../lib/core/options.ts";
import { type Named, type Notebook, type NotebookCell, textOf } from "./notebook.ts";

/** Where a parameter's value stands in its cell. */
interface Place {
  from: number;
  to: number;
  isList: boolean;
}

const isParameters = ({ cell_type, metadata }: NotebookCell): boolean =>
  cell_type === "code" && Boolean(metadata.tags?.includes("parameters"));

/** The members of the first object in `source`. */
function placesIn(source: string): Map<string, Place> {
  const cursor = parser.configure({ dialect: "ts" }).parse(source).cursor();
  while (cursor.name !== "ObjectExpression") if (!cursor.next()) return new Map();
  return new Map(
    cursor.node.getChildren("Property").filter((member) => member.getChild(":")).map((member) => {
      const { from, to, name: kind } = member.lastChild!;
      const key = member.firstChild!;
      const name = source.slice(key.from, key.to).replace(/^["']|["']$/g, "");
      return [name, { from, to, isList: kind === "ArrayExpression" }];
    }),
  );
}

function namesIn({ cells }: Notebook): string[] {
  return cells.filter(isParameters).flatMap(({ source }) => [...placesIn(textOf(source)).keys()]);
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Some shells drop the quotes inside an argument, so text needs none, and a list may be "A;B". */
function valueOf(name: string, text: string, { isList }: Place): unknown {
  const value = jsonOrText(text);
  if (typeof value === "string" && /^\s*($|[[{])/.test(text)) {
    const example = isList ? `'${name}=["A", "B"]' or "${name}=A;B"` : `${name}=1`;
    throw new InputError(`Cannot read --set ${name}=${text}. Write it like --set ${example}.`);
  }
  if (!isList || Array.isArray(value)) return value;
  return text.split(";").map((item) => jsonOrText(item.trim()));
}

function withValue(cell: NotebookCell, name: string, text: string): NotebookCell {
  const source = textOf(cell.source);
  const place = isParameters(cell) && placesIn(source).get(name);
  if (!place) return cell;
  const value = JSON.stringify(valueOf(name, text, place));
  return { ...cell, source: source.slice(0, place.from) + value + source.slice(place.to) };
}

function withSetting(notebooks: Named[], setting: string): Named[] {
  const [, name, text] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  if (!name) throw new InputError(`--set needs NAME=VALUE, like seed=2, and not "${setting}".`);
  const names = [...new Set(notebooks.flatMap(({ notebook }) => namesIn(notebook)))];
  if (!names.includes(name)) {
    const advice = names.length
      ? `Did you mean ${nearestName(name, names)}? They have ${names.join(", ")}.`
      : "They have none. Choose others with --only.";
    throw new InputError(`These notebooks have no parameter "${name}". ${advice}`);
  }
  return notebooks.map((named) => {
    const cells = named.notebook.cells.map((cell) => withValue(cell, name, text));
    return { ...named, notebook: { ...named.notebook, cells } };
  });
}

/** The notebooks with each of `settings` made in every one that has that parameter. */
export function withParameters(notebooks: Named[], settings: readonly string[]): Named[] {
  return settings.reduce(withSetting, notebooks);
}
