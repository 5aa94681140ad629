import { parse } from "acorn";
import { transform } from "sucrase";

/** A cell as JavaScript: its imports come from `kit`, and with `returns` its last value is returned. */
function translate(source: string, returns: boolean): string {
  const { code } = transform(source, {
    transforms: ["typescript"],
    disableESTransforms: true,
    keepUnusedImports: true,
  });
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  return body.map((node, i) => {
    const text = code.slice(node.start, node.end);
    if (node.type === "ExpressionStatement" && returns && i === body.length - 1) {
      return `return ${text}`;
    }
    if (node.type !== "ImportDeclaration") return text;
    if (!/mod\.ts$|^hybrid-sir$/.test(String(node.source.value))) {
      throw new Error(
        `"${node.source.value}" cannot be imported in the browser. Import from the kit.`,
      );
    }
    return node.specifiers.map((one) => {
      const member = one.type === "ImportSpecifier"
        ? `.${code.slice(one.imported.start, one.imported.end)}`
        : "";
      return `const ${one.local.name} = kit${member};`;
    }).join("");
  }).join(";\n");
}

/** The cells as one function body. Each opens a block, so that it may declare a name again. */
export function programOf(cells: string[]): string {
  const blocks = cells.map((cell, i) => {
    const isLast = i === cells.length - 1;
    return `{ ${isLast ? "startShowing();" : ""}\n${translate(cell, isLast)};\n`;
  });
  // As in the kernel, where `for (i = 0; …)` without `let` is an error.
  return '"use strict";' + blocks.join("") + "}".repeat(cells.length);
}
