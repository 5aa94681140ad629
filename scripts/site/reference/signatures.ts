// Declarations as text, with each of the library's types under the name that users import.
import ts from "typescript";
import type { Member } from "./entries.ts";

const BY_NAME = ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.IgnoreErrors |
  ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;
const IN_FULL = BY_NAME | ts.NodeBuilderFlags.InTypeAlias;
const NAMED_TYPE = ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class;
const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier;

/** The checker names a dependency by its quoted path on this machine. */
const PACKAGE_PATH = /"[^"]*node_modules\/((?:@[^/]+\/)?[^/]+)[^"]*"/g;

/** Characters. A longer signature gets a line for each parameter. */
const LONGEST_LINE = 90;
/** More words than these would not fit such a line. */
const MOST_CHOICES = 4;

/** A type that is computed from a value or a schema says nothing until it is worked out. */
const isComputed = (node: ts.Node): boolean => /\btypeof |\bz\.|\["/.test(node.getText());

/** Whether the symbol is declared in the library, and not in a dependency. */
export function isOurs({ declarations: [first] = [] }: ts.Symbol): boolean {
  return first !== undefined && !first.getSourceFile().isDeclarationFile;
}

export function resolved(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export class Signatures {
  /** The library's types that were printed without a public name. */
  readonly unexported = new Set<ts.Symbol>();
  readonly #checker: ts.TypeChecker;
  readonly #names: Map<ts.Symbol, string>;
  readonly #printer = ts.createPrinter({ removeComments: true }, {
    substituteNode: (_, node) => {
      const name = ts.isQualifiedName(node) ? node.right : node;
      return (ts.isIdentifier(name) ? this.#publicName(name) : undefined) ?? node;
    },
  });

  constructor(checker: ts.TypeChecker, publicNames: Map<ts.Symbol, string>) {
    this.#checker = checker;
    this.#names = publicNames;
  }

  #publicName(name: ts.Identifier & { symbol?: ts.Symbol }): ts.Identifier | undefined {
    // A name that the checker made up is in no file, and carries its symbol.
    const found = name.symbol ?? this.#checker.getSymbolAtLocation(name);
    const symbol = found && resolved(found, this.#checker);
    if (!symbol || !(symbol.flags & NAMED_TYPE) || !isOurs(symbol)) return undefined;
    if (!this.#names.has(symbol)) this.unexported.add(symbol);
    return ts.factory.createIdentifier(this.#names.get(symbol) ?? symbol.name);
  }

  /** A type as it is written at `place`, or else as the checker works it out. */
  #type(
    place: ts.Node,
    written: ts.TypeNode | undefined,
    type: () => ts.Type,
    flags = BY_NAME,
  ): string {
    const node = written && !isComputed(written)
      ? written
      : this.#checker.typeToTypeNode(type(), undefined, flags)!;
    const text = this.#printer.printNode(ts.EmitHint.Unspecified, node, place.getSourceFile());
    return text.replace(/\s+/g, " ").replaceAll("; }", " }").replace(PACKAGE_PATH, '"$1"');
  }

  /** The type of a constant, a parameter or a member. */
  typeOf(symbol: ts.Symbol, place: ts.Node, isInstantiated = false): string {
    const isAnnotated = !isInstantiated && !ts.isMethodSignature(place) &&
      !ts.isMethodDeclaration(place);
    const written = isAnnotated ? (place as ts.HasType).type : undefined;
    const text = this.#type(place, written, () => this.#checker.getTypeOfSymbol(symbol));
    // A `?` says as much as the `undefined` that the checker adds.
    return written && !isComputed(written) ? text : text.replace(/ \| undefined(?=;| }|$)/g, "");
  }

  /** What a type alias stands for. */
  aliased(alias: ts.TypeAliasDeclaration): string {
    return this.#type(alias, alias.type, () => this.#checker.getTypeAtLocation(alias), IN_FULL);
  }

  /** The words that a parameter can be, if they are few. They say more than their type's name. */
  #choices({ type: written }: ts.ParameterDeclaration): string | undefined {
    const type = written && this.#checker.getTypeFromTypeNode(written);
    if (!type?.isUnion() || type.types.length > MOST_CHOICES) return undefined;
    if (!type.types.every((one) => one.isStringLiteral())) return undefined;
    return type.types.map((one) => this.#checker.typeToString(one)).join(" | ");
  }

  #parameter(symbol: ts.Symbol): string {
    const place = symbol.valueDeclaration as ts.ParameterDeclaration;
    const { name, initializer, questionToken, dotDotDotToken } = place;
    const type = this.#choices(place) ?? this.typeOf(symbol, place);
    // A destructured parameter has no name.
    const standIn = initializer ? "options" : type.match(/^[A-Z]\w*$/)?.[0] ?? "input";
    const label = ts.isIdentifier(name) ? name.text : standIn[0].toLowerCase() + standIn.slice(1);
    const fallback = initializer ? ` = ${this.#value(initializer)}` : "";
    return `${dotDotDotToken ? "..." : ""}${label}${questionToken ? "?" : ""}: ${type}${fallback}`;
  }

  /** A default, with a constant's value in place of its name. */
  #value(expression: ts.Expression): string {
    const type = this.#checker.getTypeAtLocation(expression);
    return type.isLiteral() ? this.#checker.typeToString(type) : expression.getText();
  }

  call(name: string, signature: ts.Signature): string {
    const place = signature.getDeclaration();
    const parameters = signature.parameters.map((parameter) => this.#parameter(parameter));
    const result = this.#type(place, place.type, () => signature.getReturnType());
    const head = name + typeParametersOf(place);
    const line = `${head}(${parameters.join(", ")}): ${result}`;
    if (line.length <= LONGEST_LINE || !parameters.length) return line;
    return `${head}(\n${parameters.map((one) => `  ${one},\n`).join("")}): ${result}`;
  }

  description(symbol: ts.Symbol): string {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.#checker));
  }

  /** The public members of an object type, inherited ones included. */
  members(type: ts.Type): Member[] {
    return this.#checker.getPropertiesOfType(type).filter(isOurs).flatMap((symbol) => {
      const place = symbol.declarations![0];
      if (/^(#|__@)/.test(symbol.name) || ts.getCombinedModifierFlags(place) & HIDDEN) return [];
      const isInstantiated = typeParametersOf(place.parent) !== "";
      return [{
        name: symbol.name,
        isOptional: (symbol.flags & ts.SymbolFlags.Optional) !== 0,
        type: this.typeOf(symbol, place, isInstantiated),
        description: this.description(symbol),
      }];
    });
  }
}

/** Such as `<T>`, or nothing. */
export function typeParametersOf(node: ts.Node): string {
  const { typeParameters } = node as ts.InterfaceDeclaration;
  return typeParameters ? `<${typeParameters.map(({ name }) => name.text).join(", ")}>` : "";
}
