// The TypeScript declarations of a package, as facts that stay true when something is added: each member of a union,
// each property and each parameter has lines of its own.
import { ScriptTarget } from "typescript/ast";
import {
  API,
  type Checker,
  ModuleKind,
  type Signature,
  SymbolFlags,
  type Symbol as TsSymbol,
  type Type,
  TypeFlags,
} from "typescript/sync";

/**
 * `entries` has the declaration file of each entry. Where one type uses another that is exported, the facts name it
 * and do not repeat its members. That holds only for the exports that `isKnown` accepts, so that a type which gains
 * a name in a later release is still spelt out as it was recorded.
 */
export function declarationFacts(entries: Map<string, string>, isKnown: (name: string) => boolean): string[] {
  using api = new API();
  const options = { strict: true, module: ModuleKind.NodeNext, target: ScriptTarget.ES2022, types: [] };
  const program = api.createProgram([...entries.values()], options);
  const { checker } = program.getProject();
  const exported = new Map<string, TsSymbol>();
  for (const [entry, file] of entries) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolOfSourceFile(file) as TsSymbol)) {
      const name = `${entry}:${symbol.name}`;
      if (isKnown(name))
        exported.set(name, symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    }
  }
  const describer = new Describer(checker, exported);
  for (const [name, symbol] of exported) describer.describeExport(name, symbol);
  return describer.facts;
}

/** Whether a declaration is the language's or the DOM's, which change with TypeScript and not with the package. */
const isBuiltIn = (declaration?: { path: string }) => /\/lib\.[\w.]*d\.ts$/.test(declaration?.path ?? "");
const isOurs = (symbol: TsSymbol) => !symbol.declarations.some(isBuiltIn);

class Describer {
  readonly facts: string[] = [];
  readonly #checker: Checker;
  /** The first name under which each symbol is exported. */
  readonly #names = new Map<TsSymbol | undefined, string>();
  /** The types that are being spelt out, to stop at one that holds itself. */
  readonly #open = new Set<Type>();

  constructor(checker: Checker, exported: Map<string, TsSymbol>) {
    this.#checker = checker;
    for (const [name, symbol] of [...exported].reverse()) this.#names.set(symbol, name);
  }

  describeExport(name: string, symbol: TsSymbol): void {
    this.facts.push(`${name} is exported`);
    if (this.#names.get(symbol) !== name) {
      this.facts.push(`${name} is ${this.#names.get(symbol)}`);
      return;
    }
    if (symbol.flags & SymbolFlags.Type)
      this.#describe(name, this.#checker.getDeclaredTypeOfSymbol(symbol), name);
    if (symbol.flags & SymbolFlags.Value) {
      const path = symbol.flags & SymbolFlags.Type ? `${name}.constructor` : name;
      this.#describe(path, this.#checker.getTypeOfSymbol(symbol), name);
    }
  }

  /** `own` is the export that this type is the definition of, if any. */
  #describe(path: string, given: Type, own?: string): void {
    const checker = this.#checker;
    const type = (given.flags & TypeFlags.Instantiable && checker.getBaseConstraintOfType(given)) || given;
    const name = this.#names.get(type.getAliasSymbol()) ?? this.#names.get(type.getSymbol());
    if (
      type.isUnionType() &&
      !(name && name !== own && type.getTypes().some((member) => member.isObjectType()))
    ) {
      for (const member of type.getTypes()) this.#describe(path + this.#tagOf(member), member, own);
      return;
    }
    const symbol = type.getSymbol();
    if (name && name !== own) {
      this.facts.push(`${path} can be ${name}`);
    } else if (!type.isObjectType() && !type.isIntersectionType()) {
      this.facts.push(`${path} can be ${checker.typeToString(type)}`);
    } else if (
      type.isTupleType() ||
      (symbol && symbol.flags & SymbolFlags.Type & ~SymbolFlags.TypeLiteral && !isOurs(symbol))
    ) {
      const container = symbol?.name ?? "tuple";
      this.facts.push(`${path} can be ${container}`);
      const items =
        type.isTypeReference() && !/^\w+\d+Array$/.test(container) ? checker.getTypeArguments(type) : [];
      for (const [i, item] of items.entries()) {
        if (!(item.flags & TypeFlags.Any)) this.#describe(`${path}<${container} ${i}>`, item);
      }
    } else if (!this.#open.has(type)) {
      this.#open.add(type);
      this.#describeMembers(path, type);
      this.#open.delete(type);
    }
  }

  #describeMembers(path: string, type: Type): void {
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    for (const signature of signatures)
      if (!isBuiltIn(signature.declaration)) this.#describeCall(path, signature);
    const properties = type.getProperties().filter((p) => isOurs(p) && !/^(#|__#|prototype$)/.test(p.name));
    const isOptional = (property: TsSymbol) => Boolean(property.flags & SymbolFlags.Optional);
    if (properties.length > 0 && properties.every(isOptional)) this.facts.push(`${path} needs no property`);
    for (const property of properties) {
      const member = `${path}.${property.name.replace(/^__(@\w+)@\d+$/, "$1")}`; // a symbol's name ends in a serial number
      if (!isOptional(property)) this.facts.push(`${member} is always there`);
      this.#describe(member, this.#checker.getTypeOfSymbol(property));
    }
    for (const { valueType } of type.getIndexInfos()) this.#describe(`${path}[]`, valueType);
  }

  #describeCall(path: string, signature: Signature): void {
    const parameters = signature.getParameters().map((p) => this.#checker.getTypeOfSymbol(p));
    const mayBeLeftOut = (type: Type) =>
      type.isUnionType() && type.getTypes().some((t) => t.flags & TypeFlags.Undefined);
    const needed = parameters.reduce((count, type, i) => (mayBeLeftOut(type) ? count : i + 1), 0);
    for (let count = needed; count <= parameters.length; count++)
      this.facts.push(`${path} takes ${count} arguments`);
    for (const [i, type] of parameters.entries()) this.#describe(`${path}(${i})`, type);
    this.#describe(`${path}()`, signature.getReturnType());
  }

  /** What tells an object from the others of its union: its first property that is a literal. */
  #tagOf(member: Type): string {
    const symbol = member.getSymbol();
    if (!member.isIntersectionType() && !(member.isObjectType() && symbol && isOurs(symbol))) return "";
    for (const property of member.getProperties()) {
      const type = this.#checker.getTypeOfSymbol(property);
      if (type.flags & TypeFlags.Literal) return `{${property.name}=${this.#checker.typeToString(type)}}`;
    }
    return "";
  }
}
