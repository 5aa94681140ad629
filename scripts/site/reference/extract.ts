// Reads the reference from a module's exports and their doc comments.
import { dirname, relative } from "node:path";
import ts from "typescript";
import type { Entry, Group, Reference } from "./entries.ts";
import { isOurs, resolved, Signatures, typeParametersOf } from "./signatures.ts";

/** In the module, such a comment starts a group. */
const HEADING = /^\/\/ # (.+)$/gm;

const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  strict: true,
  // Node's and the DOM's declarations are slow to load, and no signature needs them worked out.
  types: [],
  lib: ["lib.es2023.d.ts"],
};

interface Export {
  name: string;
  symbol: ts.Symbol;
  group: string;
  /** A class, too, may be exported as a type only. */
  isType: boolean;
}

function exportOf(alias: ts.Symbol, name: string, group: string, checker: ts.TypeChecker): Export {
  const symbol = resolved(alias, checker);
  if (!symbol.declarations) throw new Error(`The export ${name} leads nowhere. Check its path.`);
  const isType = !(symbol.flags & ts.SymbolFlags.Value) ||
    ts.isTypeOnlyImportOrExportDeclaration(alias.declarations![0]);
  return { name, symbol, group, isType };
}

/** Namespaces that hand a package on with small changes. Its own pages document them. */
const WRAPPED_PACKAGES = new Map([["Plot", "@observablehq/plot"]]);

const byName = (a: ts.Symbol, b: ts.Symbol): number => a.name < b.name ? -1 : 1;

/** The module's exports in its own order, with those of its own namespaces spelt out. */
function exportsOf(file: ts.SourceFile, checker: ts.TypeChecker): Export[] {
  const headings = [...file.text.matchAll(HEADING)];
  const positionOf = ({ declarations }: ts.Symbol): number =>
    declarations![0].getSourceFile() === file
      ? declarations![0].getStart()
      : file.text.indexOf("export type * ");
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file)!);
  const inOrder = exported.toSorted((a, b) => positionOf(a) - positionOf(b) || byName(a, b));
  return inOrder.flatMap((one) => {
    const symbol = resolved(one, checker);
    const group = headings.findLast(({ index }) => index < positionOf(one))![1];
    const isNamespace = symbol.flags & ts.SymbolFlags.ValueModule && isOurs(symbol);
    const isSpeltOut = isNamespace && !WRAPPED_PACKAGES.has(one.name);
    if (!isSpeltOut) return [exportOf(one, one.name, group, checker)];
    return checker.getExportsOfModule(symbol).toSorted(byName).map((member) =>
      exportOf(member, `${one.name}.${member.name}`, `${group}: ${one.name}`, checker)
    );
  });
}

function shapeOf(
  { name, symbol, isType }: Export,
  checker: ts.TypeChecker,
  print: Signatures,
): Pick<Entry, "signatures" | "members"> {
  const place = symbol.declarations![0];
  if (isType) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const head = name + typeParametersOf(place);
    const members = type.isUnion() ? [] : print.members(type);
    return ts.isTypeAliasDeclaration(place) && !members.length
      ? { signatures: [`type ${head} = ${print.aliased(place)}`], members }
      : { signatures: [`interface ${head}`], members };
  }
  const type = checker.getTypeOfSymbol(symbol);
  if (ts.isClassDeclaration(place)) {
    const constructors = type.getConstructSignatures().filter(({ declaration }) => declaration);
    return {
      signatures: constructors.map((one) => print.call(`new ${name}`, one)),
      members: print.members(checker.getDeclaredTypeOfSymbol(symbol)),
    };
  }
  const calls = type.getCallSignatures().map((one) => print.call(name, one));
  const signatures = calls.length ? calls : [`const ${name}: ${print.typeOf(symbol, place)}`];
  return { signatures, members: [] };
}

/** Whether a function ends in `...rest: Rest`, which stands for another function's parameters. */
function handsArgumentsOn(type: ts.Type, checker: ts.TypeChecker): boolean {
  return type.getCallSignatures().some((signature) => {
    const last = signature.getDeclaration()?.parameters.at(-1);
    return last?.dotDotDotToken && checker.getTypeAtLocation(last).isTypeParameter();
  });
}

/** For `const f = wrap(g)`, the function `g`, which has the parameters' names and defaults. */
function unwrapped(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  const place = symbol.valueDeclaration;
  if (!place || !ts.isVariableDeclaration(place)) return symbol;
  if (!handsArgumentsOn(checker.getTypeOfSymbol(symbol), checker)) return symbol;
  const isFunction = (node: ts.Node): boolean =>
    checker.getTypeAtLocation(node).getCallSignatures().length > 0;
  let inner = place.initializer;
  while (inner && ts.isCallExpression(inner)) inner = inner.arguments.find(isFunction);
  const found = inner && checker.getSymbolAtLocation(inner);
  return found ? unwrapped(resolved(found, checker), checker) : symbol;
}

function entryOf(exported: Export, checker: ts.TypeChecker, print: Signatures): Entry {
  const { name, isType } = exported;
  const symbol = unwrapped(exported.symbol, checker);
  if (!isOurs(symbol) || WRAPPED_PACKAGES.has(name)) {
    const path = symbol.declarations![0].getSourceFile().fileName;
    const library = WRAPPED_PACKAGES.get(name) ??
      path.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/)![1];
    const description = `From the package \`${library}\`, which documents it.`;
    return { name, isType, signatures: [], description, members: [], examples: [] };
  }
  const examples = symbol.getJsDocTags(checker)
    .filter((tag) => tag.name === "example")
    .map(({ text }) => ts.displayPartsToString(text));
  const description = print.description(exported.symbol) || print.description(symbol);
  return {
    name,
    isType,
    description,
    examples,
    ...shapeOf({ ...exported, symbol }, checker, print),
  };
}

/** The reference of the TypeScript module at `path`. It takes a second or two. */
export function extractReference(path: string): Reference {
  const program = ts.createProgram([path], COMPILER_OPTIONS);
  const checker = program.getTypeChecker();
  const exported = exportsOf(program.getSourceFile(path)!, checker);
  // Of two names for one thing, the earlier is used.
  const names = new Map(exported.toReversed().map(({ symbol, name }) => [symbol, name]));
  const print = new Signatures(checker, names);

  const groups: Group[] = [...new Set(exported.map(({ group }) => group))].map((title) => ({
    title,
    entries: exported.filter(({ group }) => group === title)
      .map((one) => entryOf(one, checker, print)),
  }));
  const unexported: string[] = [];
  // Printing a missing type finds those that it needs in turn, and the loop reaches them too.
  for (const symbol of print.unexported) {
    shapeOf({ name: symbol.name, symbol, group: "", isType: true }, checker, print);
    const { fileName } = symbol.declarations![0].getSourceFile();
    unexported.push(`${symbol.name} in ${relative(dirname(path), fileName)}`);
  }
  return { groups, unexported };
}
