// A checkout's exports and their types, as the compiler sees them.
import ts from "typescript";
import { join } from "node:path";

export interface Declarations {
  /** One file that declares the module `<version>/lib/mod` and all that it imports. */
  text: string;
  /** Exports by name. A namespace's members are like "claims.causeOf". */
  values: string[];
  types: string[];
}

/** No user can name these members, and they would make a class unlike any later copy of itself. */
const HIDDEN_MEMBERS = /^ *(#private;|private (?!constructor).*|\[DISPLAY\]\(.*)\n/gm;

function exportsOf(
  checker: ts.TypeChecker,
  module: ts.Symbol,
  prefix = "",
): { name: string; flags: ts.SymbolFlags }[] {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const name = prefix + exported.name;
    // A class, too, may be exported as a type only.
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const flags = isTypeOnly ? ts.SymbolFlags.Interface : symbol.flags;
    // Another package's namespace is held as a whole, since its members are not ours to keep.
    const isOurNamespace = symbol.declarations?.some((node) =>
      ts.isSourceFile(node) && !node.isDeclarationFile
    );
    return isOurNamespace ? exportsOf(checker, symbol, `${name}.`) : { name, flags };
  });
}

export function declarationsOf(checkout: string, version: string): Declarations {
  const entry = join(checkout, "lib", "mod.ts");
  const program = ts.createProgram([entry], {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    removeComments: true,
    allowImportingTsExtensions: true,
    rootDir: checkout,
    outFile: "api.js",
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    typeRoots: [join(checkout, "node_modules", "@types")],
  });
  let emitted = "";
  program.emit(undefined, (_, text) => emitted = text);
  if (!emitted) throw new Error(`The compiler gave no declarations for ${entry}.`);
  const text = emitted
    .replace(HIDDEN_MEMBERS, "")
    .replaceAll('"lib/', `"${version}/lib/`)
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));

  const checker = program.getTypeChecker();
  const all = exportsOf(checker, checker.getSymbolAtLocation(program.getSourceFile(entry)!)!);
  const values = all.filter(({ flags }) => flags & ts.SymbolFlags.Value);
  const types = all.filter((one) => !values.includes(one));
  return {
    text: `// Emitted by the compiler, less the members that no user can name.\n${text}`,
    values: values.map(({ name }) => name).sort(),
    types: types.map(({ name }) => name).sort(),
  };
}
