import type { Plugin } from "esbuild";
import { fileURLToPath } from "node:url";
import { extname, join, sep } from "node:path";

/** A browser has no frames to read and no room for calendars, and a page has a document of its own. */
function leaveOut(packages: RegExp): Plugin {
  return {
    name: "leave-out",
    setup(bundler) {
      bundler.onResolve({ filter: packages }, ({ path }) => ({ path, namespace: "empty" }));
      bundler.onLoad(
        { filter: /./, namespace: "empty" },
        () => ({ contents: "export const parseHTML = undefined;" }),
      );
    },
  };
}

/** A page has no disk, so the writers of files and their large libraries stay out. */
const withoutSaving: Plugin = {
  name: "without-saving",
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]view[\\/]save_(figure|table)\.[jt]s$/ }, () => ({
      contents: 'throw new Error("A page cannot save files. Run this cell in Jupyter.");',
    }));
  },
};

/** A module that takes the place of those whose name or full path matches `of`. `by` is a path like `entry`. */
export interface StandIn {
  of: RegExp;
  by: string;
}

/** A module and all that it imports, as one script. `entry` is its path from the module `from`, without the extension. */
export async function bundleForBrowser(
  entry: string,
  from: string,
  place: "page" | "worker" = "page",
  standIns: StandIn[] = [],
): Promise<string> {
  const pathOf = (module: string): string => fileURLToPath(new URL(module + extname(from), from));
  const standingIn: Plugin = {
    name: "stand-ins",
    setup(bundler) {
      if (standIns.length === 0) return;
      bundler.onResolve({ filter: /./ }, ({ path, resolveDir }) => {
        const whole = path.startsWith(".") ? join(resolveDir, path).replaceAll(sep, "/") : path;
        const standIn = standIns.find(({ of }) => of.test(whole));
        return standIn && { path: pathOf(standIn.by) };
      });
    },
  };
  const { build, stop } = await import("esbuild");
  try {
    const { outputFiles } = await build({
      entryPoints: [pathOf(entry)],
      bundle: true,
      minify: true,
      write: false,
      format: "iife",
      tsconfigRaw: {},
      define: { "import.meta.url": '""' },
      plugins: [
        standingIn,
        withoutSaving,
        leaveOut(
          place === "page"
            ? /^(linkedom|nodejs-polars|date-holidays)$/
            : /^(canvas|nodejs-polars|date-holidays)$/,
        ),
      ],
    });
    // Inside a script element, this would start a comment.
    return outputFiles[0].text.replaceAll("<!--", "<\\x21--");
  } finally {
    await stop();
  }
}
