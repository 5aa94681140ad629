import type { Region } from "../regions.ts";
import { plainName } from "../table.ts";
import { isTotalLabel } from "./headers.ts";

/** Sums of other regions that publishers list among them, as plain names. */
const AGGREGATE = new RegExp(
  "^(world.*|global|international|africa|asia(excl.*)?|europe|(north|south)america|oceania|" +
    "europeanunion.*|eueea.*|.*income(countries)?|.+total)$",
);

/** Cases that belong to no place. */
const UNASSIGNED = new RegExp(
  "^(unknown|unassigned|other|outof[a-z]{2}|outofstate|recovered|repatriatedtravellers|" +
    "(diamond|grand)princess|mszaandam|cruiseship|.*internationalconveyance.*|" +
    "international(commercial)?vessel|(summer|winter)olympics.*|infasedidefinizione.*|fuoriregione.*)$",
);

/** Why a region is no peer of the others, if it is none. */
export function standingOf(path: string[]): Region["standing"] {
  const name = plainName(path.at(-1) ?? "");
  if (UNASSIGNED.test(name)) return "unassigned";
  return path.length === 1 && AGGREGATE.test(name) || isTotalLabel(name) ? "aggregate" : undefined;
}
