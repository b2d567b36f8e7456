// Reads the package's declarations, in which Angular's compiler has put each selector, input and output.
import ts from 'typescript';
import { builtPaths, isOurs, original, programOf } from './program.mjs';
import { TypeWriter } from './types.mjs';

/** The viewer is first, since the manual imports its names from there and not from the root. */
const ENTRY_POINTS = ['/viewer', '', '/motion', '/animations', '/testing'].map(
  (end) => `dissolve-lib${end}`,
);
const FOR_ANGULAR = /^(ɵ|ng[A-Z]|#|prototype$)/;
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/** Each export with its entry point, its description, its type and its members. */
export function readExports() {
  const files = ENTRY_POINTS.map((from) => builtPaths()[from][0]);
  const program = programOf(files);
  const checker = program.getTypeChecker();
  const found = new Map();
  for (const [at, from] of ENTRY_POINTS.entries()) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(files[at]));
    const all = checker.getExportsOfModule(module).filter(({ name }) => !name.startsWith('ɵ'));
    for (const exported of all) {
      const symbol = original(checker, exported);
      const name = all.some(({ name }) => name === symbol.name) ? symbol.name : exported.name;
      if (!found.has(name)) found.set(name, { name, from, symbol, aliases: [] });
      if (exported.name !== name) found.get(name).aliases.push(exported.name);
    }
  }
  const reader = new DeclarationReader(checker, new Set(found.keys()));
  return [...found.values()].map(({ symbol, ...rest }) => ({ ...rest, ...reader.read(symbol) }));
}

class DeclarationReader {
  #checker;
  #documented;
  #types;

  constructor(checker, documented) {
    this.#checker = checker;
    this.#documented = documented;
    this.#types = new TypeWriter(checker, documented);
  }

  read(symbol) {
    const [node] = symbol.declarations;
    const classes = ts.isClassDeclaration(node) ? this.#withBaseClasses(node) : [];
    const directives = classes.flatMap((one) => metadataOf(one) ?? []);
    const { properties, ...comment } = this.#comment(symbol);
    return {
      ...comment,
      ...this.#definition(node),
      isType: !(symbol.flags & ts.SymbolFlags.Value),
      generics: node.typeParameters?.map(({ name }) => name.text).filter((name) => name !== 'Url'),
      base: classes.slice(1).find(({ name }) => this.#documented.has(name.text))?.name.text,
      selector: directives[0]?.selector,
      exportAs: directives[0]?.exportAs,
      construction: this.#constructorOf(classes),
      members: this.#membersOf(symbol)
        .flatMap((member) => this.#member(member, directives))
        // Declarations keep no comment on a function's properties, so the function's has them.
        .map((member) => ({ ...member, ...properties.find(({ name }) => name === member.name) })),
    };
  }

  #withBaseClasses(node) {
    const [base] = this.#checker.getBaseTypes(this.#checker.getTypeAtLocation(node));
    const declaration = base?.symbol.valueDeclaration;
    return [
      node,
      ...(declaration && isOurs(declaration) ? this.#withBaseClasses(declaration) : []),
    ];
  }

  #comment(symbol) {
    const tags = symbol.getJsDocTags(this.#checker);
    const textsOf = (tag) =>
      tags.filter(({ name }) => name === tag).map(({ text }) => ts.displayPartsToString(text));
    const named = (text) => /^(?<name>\w+)[\s-]*(?<description>.*)/s.exec(text).groups;
    return {
      description: ts.displayPartsToString(symbol.getDocumentationComment(this.#checker)),
      parameters: textsOf('param').map(named),
      properties: textsOf('property').map(named),
    };
  }

  #definition(node) {
    if (ts.isFunctionDeclaration(node)) return { signature: this.#types.signature(node) };
    const isPlain = node.type && !ts.isTypeLiteralNode(node.type);
    return isPlain ? { type: this.#types.write(node.type) } : {};
  }

  #constructorOf(classes) {
    const node = classes.flatMap(({ members }) => members).find(ts.isConstructorDeclaration);
    const isAbstract = node && ts.getCombinedModifierFlags(classes[0]) & ts.ModifierFlags.Abstract;
    return node?.parameters.length && !isAbstract ? this.#types.signature(node) : undefined;
  }

  #membersOf(symbol) {
    const checker = this.#checker;
    const types = [
      symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) &&
        checker.getDeclaredTypeOfSymbol(symbol),
      symbol.flags & ts.SymbolFlags.Value && checker.getTypeOfSymbol(symbol),
    ];
    return types
      .flatMap((type) => (type ? checker.getPropertiesOfType(type) : []))
      .filter(({ name, declarations: [node] = [] }) => {
        return node && isOurs(node) && !FOR_ANGULAR.test(name) && !isHidden(node);
      });
  }

  /** One row for each of its signatures, or for a model one as an input and one as an output. */
  #member(symbol, directives) {
    const [node] = symbol.declarations;
    const common = {
      ...this.#comment(symbol),
      name: symbol.name,
      isOptional: !!(symbol.flags & ts.SymbolFlags.Optional),
      isStatic: !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static),
    };
    const input = directives.find(({ inputs }) => inputs[symbol.name])?.inputs[symbol.name];
    const output = directives.find(({ outputs }) => outputs[symbol.name])?.outputs[symbol.name];
    const rows = [];
    if (input) {
      const taken = this.#types.input(node.type.typeArguments);
      rows.push({
        ...common,
        ...taken,
        group: 'input',
        name: input.alias,
        isRequired: input.required,
      });
    }
    if (output) {
      const type = this.#types.write(node.type.typeArguments[0]);
      const description = input ? `\`${input.alias}\` has changed.` : common.description;
      rows.push({ ...common, group: 'output', name: output, type, description });
    }
    if (rows.length) return rows;
    if (symbol.flags & ts.SymbolFlags.Method) {
      const signatures = symbol.declarations.map((one) => this.#types.signature(one));
      return signatures.map((signature) => ({ ...common, group: 'method', signature }));
    }
    // A constant is declared with its value, not with a type.
    return { ...common, group: 'property', type: this.#types.write(node.type ?? node.initializer) };
  }
}

const isHidden = (node) => ts.getCombinedModifierFlags(node) & HIDDEN;

/** What the compiler says of a component or a directive. */
function metadataOf({ members }) {
  const declared = members.find(({ name }) => name?.text === 'ɵcmp' || name?.text === 'ɵdir');
  if (!declared) return undefined;
  const [, selector, exportAs, inputs, outputs] = declared.type.typeArguments.map(valueOf);
  return { selector, exportAs: exportAs?.[0], inputs, outputs };
}

/** The value that a literal type spells out. */
function valueOf(node) {
  if (ts.isTupleTypeNode(node)) return node.elements.map(valueOf);
  if (ts.isTypeLiteralNode(node))
    return Object.fromEntries(node.members.map(({ name, type }) => [name.text, valueOf(type)]));
  return ts.isLiteralTypeNode(node) ? JSON.parse(node.getText()) : undefined;
}
