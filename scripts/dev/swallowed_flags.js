// Without `--`, npm keeps a command's flags as settings of its own. PowerShell drops that `--` on
// its way to the npm of Node 20. The flags' values arrive apart from them, in no known order, so
// the command cannot be put together again.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** npm sets these for every script. */
const ALWAYS_SET = [
  ..."cache global-prefix globalconfig init-module local-prefix loglevel".split(" "),
  ..."node-gyp noproxy npm-version prefix user-agent userconfig".split(" "),
];

function keysIn(npmrc) {
  if (!npmrc || !existsSync(npmrc)) return [];
  return readFileSync(npmrc, "utf8").match(/^[\w-]+/gm) ?? [];
}

/** The names of npm's settings that come from none of its files. */
export function passingSettings(env, root) {
  const files = [env.npm_config_userconfig, env.npm_config_globalconfig, join(root, ".npmrc")];
  const standing = [...ALWAYS_SET, ...files.flatMap(keysIn)];
  return Object.keys(env)
    .filter((key) => key.startsWith("npm_config_"))
    .map((key) => key.replace("npm_config_", "").replaceAll("_", "-"))
    .filter((name) => !standing.includes(name));
}

/** Those of `flags` that npm took. It records --no-x as x. */
export function swallowedFlags(flags, settings) {
  return flags.filter((flag) => settings.includes(flag.replace(/^--(no-)?/, "")));
}

export function advice(task, swallowed) {
  const start = ["start", "test"].includes(task) ? `npm ${task}` : `npm run -s ${task}`;
  return `npm kept ${swallowed.join(", ")} for itself: the -- was missing, or PowerShell ` +
    `dropped it.\nType the command again with the -- in quotes, which works in every shell:\n\n` +
    `  ${start} "--" …\n`;
}
