import type { Plugin } from "esbuild";
import { fileURLToPath } from "node:url";
import { extname } from "node:path";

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

/** A module and all that it imports, as one script. `entry` is its path from the module `from`, without the extension. */
export async function bundleForBrowser(
  entry: string,
  from: string,
  place: "page" | "worker" = "page",
): Promise<string> {
  const { build, stop } = await import("esbuild");
  try {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL(entry + extname(from), from))],
      bundle: true,
      minify: true,
      write: false,
      format: "iife",
      tsconfigRaw: {},
      plugins: [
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
