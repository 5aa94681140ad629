// The address holds every setting under its control's id, and the names of the files.
import { DAY_LABELS, FIT_FIELDS, READ_FIELDS, SLIDERS, type Texts } from "./settings.ts";

export const SETTING_NAMES = Object.keys({
  model: "",
  ...DAY_LABELS,
  ...SLIDERS,
  ...FIT_FIELDS,
  ...READ_FIELDS,
});
const OWN_NAMES = ["source", "file", ...SETTING_NAMES];

export interface Link {
  source?: string;
  files: string[];
  settings: Texts;
}

const parameters = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

/** Nothing, if the address has none of this part's parameters. */
export function readLink(): Link | undefined {
  const given = parameters();
  if (!OWN_NAMES.some((name) => given.has(name))) return undefined;
  const named = SETTING_NAMES.filter((name) => given.get(name));
  return {
    source: given.get("source") ?? undefined,
    files: given.getAll("file"),
    settings: Object.fromEntries(named.map((name) => [name, given.get(name)!])),
  };
}

/** Keeps the parameters of the page's other parts. A bare anchor is none. */
export function writeLink({ source, files, settings }: Required<Link>): void {
  const others = [...parameters()].filter(([name, value]) => value && !OWN_NAMES.includes(name));
  const named = SETTING_NAMES.filter((name) => settings[name]);
  const address = new URLSearchParams([
    ...others,
    ["source", source],
    ...files.map((name) => ["file", name]),
    ...named.map((name) => [name, settings[name]!]),
  ]);
  history.replaceState(null, "", `#${address}`);
}
