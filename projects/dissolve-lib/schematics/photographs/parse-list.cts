// Reads a list of slides that is there already, with all that its owner has done to it.
import { SchematicsException } from '@angular-devkit/schematics';
import type * as TypeScript from 'typescript';
import { altDigest, type Stem, stemOf } from './names.cjs';
import { fromApp } from './tools.cjs';

/** The fields that a list may lack because it is older, in the order in which they are added. */
const SIZE_FIELDS = ['width', 'height'];

/** One element of the array. */
export interface Entry {
  /** With the comments above it. */
  readonly text: string;
  /** The comments that end its last line. */
  readonly remark: string;
  /** Set if it was written for a photograph. */
  readonly stem?: Stem;
  readonly edited?: boolean;
  /** Its text with its sizes. With `renew`, also with those of `fields` that have not been edited. */
  withFields?(fields: Record<string, string>, renew: boolean): string;
}

export interface ParsedList {
  readonly before: string;
  /** The comments on the line of the opening bracket, and those below the last element. */
  readonly opening: string;
  readonly trailing: string;
  readonly entries: Entry[];
  readonly after: string;
}

export function parseList(path: string, text: string, base: string): ParsedList {
  const ts = fromApp<typeof TypeScript>('typescript');
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const array = file.statements
    .flatMap((statement) =>
      ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [],
    )
    .find(({ name }) => name.getText() === 'SLIDES')?.initializer;
  if (!array || !ts.isArrayLiteralExpression(array)) {
    throw new SchematicsException(
      `${path} no longer holds SLIDES as a plain array, and all of it would be lost. Nothing was changed.`,
    );
  }

  /**
   * The compiler attaches a comment at the end of a line to what follows, which its writer does not
   * mean.
   */
  const lineEndAt = (position: number): number =>
    ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position;
  const { elements } = array;
  const entries = elements.map((element, at): Entry => {
    const next = elements[at + 1]?.pos ?? elements.end;
    const beforeComma = text.slice(element.end, Math.max(element.end, next - 1));
    const remark = [beforeComma, text.slice(next, lineEndAt(next))]
      .map((part) => part.trim())
      .join(' ')
      .trim();
    return entryOf(ts, element, lineEndAt(element.pos), remark, base);
  });
  return {
    before: text.slice(0, array.getStart()),
    opening: elements.length ? text.slice(elements.pos, lineEndAt(elements.pos)).trim() : '',
    entries,
    trailing: text
      .slice(elements.length ? lineEndAt(elements.end) : elements.end, array.end - 1)
      .trim(),
    after: text.slice(array.end),
  };
}

function entryOf(
  ts: typeof TypeScript,
  element: TypeScript.Expression,
  start: number,
  remark: string,
  base: string,
): Entry {
  const whole = element.getSourceFile().text.slice(start, element.end);
  const members = ts.isObjectLiteralExpression(element) ? [...element.properties] : [];
  const values = new Map(
    members
      .filter(ts.isPropertyAssignment)
      .map(({ name, initializer }) => [name.getText().replace(/['"]/g, ''), initializer]),
  );
  const textAt = (name: string): string => {
    const value = values.get(name);
    return value && ts.isStringLiteralLike(value) ? value.text : '';
  };
  const stem = textAt('src').startsWith(`${base}/`) ? stemOf(textAt('src')) : undefined;
  if (!stem) return { text: whole.trim(), remark };

  const isOurs = (name: string): boolean => {
    if (name === 'alt') return altDigest(textAt(name)) === stem.altDigest;
    if (name === 'sizes') return /^max\(100vw, \d+vh\)$/.test(textAt(name));
    return /^(placeholder|opaque|width|height)$/.test(name) || textAt(name).includes(stem.text);
  };
  const withoutValues = [...values.values()].reduce(
    (rest, value) => rest.replace(value.getText(), ''),
    whole,
  );
  const hasComment = !!remark || /\/[/*]/.test(withoutValues);
  const hasMore = members.length > values.size || !['alt', ...values.keys()].every(isOurs);

  const withFields = (fields: Record<string, string>, renew: boolean): string => {
    const changes = [...values]
      .filter(([name]) => renew && name in fields && isOurs(name))
      .map(([name, value]) => ({ from: value.getStart(), to: value.end, text: fields[name] }));
    // Either both or neither: half of a size that its owner has written must not be completed by ours.
    const sizes = SIZE_FIELDS.some((name) => values.has(name)) ? [] : SIZE_FIELDS;
    const added = [
      ...sizes,
      ...(renew && 'sizes' in fields && !values.has('sizes') ? ['sizes'] : []),
    ];
    // Inserted first, so that no comment is separated from its field.
    const top = members[0]
      .getFullText()
      .slice(0, members[0].getLeadingTriviaWidth())
      .search(/\r?\n(?![^]*\*\/)|^\r?\n/);
    const at = top < 0 ? members[0].pos : members[0].pos + top;
    const gap = top < 0 ? ' ' : '\n    ';
    changes.unshift({
      from: at,
      to: at,
      text: added.map((name) => `${gap}${name}: ${fields[name]},`).join(''),
    });
    return changes
      .reduceRight(
        (all, { from, to, text }) => all.slice(0, from - start) + text + all.slice(to - start),
        whole,
      )
      .trim();
  };
  return { text: whole.trim(), remark, stem, edited: hasMore || hasComment, withFields };
}
