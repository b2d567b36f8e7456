import ts from 'typescript';
import { isOurs, original } from './program.mjs';

/** What `AnyUrl` stands for. Its declaration has to say `any`. */
const URL_TYPES = ['string', 'SafeUrl'];
const EMPTY = ['null', 'undefined'];

/** Writes types as their users need them: a name that has no page of its own is spelled out. */
export class TypeWriter {
  #checker;
  #documented;

  /** `documented` is the set of names that have a page. */
  constructor(checker, documented) {
    this.#checker = checker;
    this.#documented = documented;
  }

  /** `bound` gives the alternatives that stand for each type parameter of an alias. */
  write(node, bound = {}) {
    return this.alternatives(node, bound).join(' | ');
  }

  /** The members of a union, or the one type that is none. */
  alternatives(node, bound = {}) {
    if (ts.isUnionTypeNode(node))
      return [...new Set(node.types.flatMap((one) => this.alternatives(one, bound)))];
    if (ts.isTypeReferenceNode(node)) return this.#reference(node, bound);
    const called = ts.isTypeQueryNode(node) && functionNamed(node.exprName);
    if (called) return [this.signature(called, ' =>')];
    if (ts.isStringLiteral(node)) return [`'${node.text}'`];
    if (ts.isArrayTypeNode(node)) {
      const element = this.alternatives(node.elementType, bound);
      return [element.length > 1 ? `(${element.join(' | ')})[]` : `${element[0]}[]`];
    }
    return [this.#withChildren(node, bound)];
  }

  /** Such as `<T>(index: number): void`. */
  signature({ typeParameters, parameters, type }, separator = ':') {
    const list = (nodes) => nodes.map((node) => this.write(node)).join(', ');
    const generics = typeParameters ? `<${list(typeParameters)}>` : '';
    return `${generics}(${list(parameters)})${type ? `${separator} ${this.write(type)}` : ''}`;
  }

  /** What a template may bind to an input, from the type arguments of its signal. */
  input([read, written = read]) {
    // Angular's own transforms, such as `booleanAttribute`, are declared to take anything.
    const takesAnything = written.kind === ts.SyntaxKind.UnknownKeyword;
    const all = this.#opened(takesAnything ? read : written);
    const mayBeEmpty = takesAnything || EMPTY.every((one) => all.includes(one));
    const isNumber = this.alternatives(read).includes('number');
    // These are only what a plain attribute gives.
    const isLeftOut = (one) =>
      ["''", "'true'", "'false'"].includes(one) ||
      (isNumber && one === 'string') ||
      (mayBeEmpty && EMPTY.includes(one));
    return { type: all.filter((one) => !isLeftOut(one)).join(' | '), mayBeEmpty };
  }

  /** An alias that only says what a binding takes tells a reader less than its alternatives. */
  #opened(node) {
    const alias = ts.isTypeReferenceNode(node) && this.#declarationOf(node.typeName);
    const isOfBinding = alias && ts.isTypeAliasDeclaration(alias) && /Input$/.test(alias.name.text);
    return this.alternatives(isOfBinding ? alias.type : node);
  }

  #declarationOf(name) {
    return original(this.#checker, this.#checker.getSymbolAtLocation(name)).declarations[0];
  }

  #reference(node, bound) {
    const declaration = this.#declarationOf(node.typeName);
    const name = declaration.name.text.replace(/\$\d+$/, '');
    if (bound[name]) return bound[name];
    if (name === 'AnyUrl' || declaration.default?.getText() === 'AnyUrl') return URL_TYPES;

    const given = node.typeArguments?.map((one) => this.alternatives(one, bound)) ?? [];
    if (isOurs(declaration) && !this.#documented.has(name)) {
      const inner = Object.fromEntries(
        declaration.typeParameters?.map(({ name }, at) => [name.text, given[at]]) ?? [],
      );
      if (ts.isTypeAliasDeclaration(declaration)) return this.alternatives(declaration.type, inner);
      if (ts.isInterfaceDeclaration(declaration))
        return [`{ ${declaration.members.map((one) => this.write(one, inner)).join(' ')} }`];
    }
    const texts = given.map((one) => one.join(' | '));
    const isDefault = (text) => text === 'any' || text === URL_TYPES.join(' | ');
    return [texts.every(isDefault) ? name : `${name}<${texts.join(', ')}>`];
  }

  /** The node's own text on one line, with its children written in their places. */
  #withChildren(node, bound) {
    const source = node.getSourceFile().text;
    let [text, from] = ['', node.getStart()];
    node.forEachChild((child) => {
      text += source.slice(from, child.getStart()) + this.write(child, bound);
      from = child.end;
    });
    return (text + source.slice(from, node.end))
      .replace(/\/\*\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ');
  }
}

function functionNamed(name) {
  const functions = name.getSourceFile().statements.filter(ts.isFunctionDeclaration);
  return functions.find((one) => one.name.text === name.getText());
}
