// Writes the list of slides, and brings one that is there up to date without losing what was edited in it.
import { SchematicsException } from '@angular-devkit/schematics';
import type * as TypeScript from 'typescript';
import { altDigest, fileOf, type Stem, stemOf } from './names.cjs';
import type { Photograph } from './read.cjs';
import { fromApp } from './tools.cjs';

const HEAD = `import type { Slide } from 'dissolve-lib';

// Edit these as you like. When the folder changes, run ng generate dissolve-lib:slides again.
export const SLIDES: Slide[] = `;

/** The width that a browser without `srcset` gets. */
const FALLBACK_WIDTH = 1280;

/** One element of a list that is there already. */
interface Entry {
  /** With the comments before it. */
  readonly text: string;
  /** Set if it was written for a photograph. */
  readonly stem?: Stem;
  readonly edited?: boolean;
  /** Its text with the addresses of a photograph that has changed. */
  renewed?(photograph: Photograph): string;
}

export interface Update {
  readonly text: string;
  /** Those of the photographs that are in it. */
  readonly listed: Photograph[];
  /** The stems that no longer are. */
  readonly outdated: string[];
}

export interface Circumstances {
  /** The address of the folder that the pictures are written to. */
  readonly base: string;
  /** Whether a photograph has been written before, so that its absence from the list is an edit. */
  wasWritten(photograph: Photograph): boolean;
  /** Whether the file of a slide is still in the folder, though it could not be read. */
  isUnreadable(stem: Stem): boolean;
}

export function newList(photographs: Photograph[], base: string): Update {
  const text = `${HEAD}${arrayOf(photographs.map((one) => entryFor(one, base)))};\n`;
  return { text, listed: photographs, outdated: [] };
}

export function updatedList(
  path: string,
  text: string,
  photographs: Photograph[],
  circumstances: Circumstances,
): Update {
  const { base, wasWritten, isUnreadable } = circumstances;
  const { before, entries, trailing, after } = parseList(path, text, base);
  const rankOf = ({ stem }: Entry): number =>
    stem ? photographs.findIndex((one) => one.stem.startsWith(stem.key)) : -1;
  const gone = entries.filter(
    (entry) => entry.stem && rankOf(entry) < 0 && !isUnreadable(entry.stem),
  );
  refuseToLose(
    path,
    gone.filter(({ edited }) => edited),
  );

  const rows = entries
    .filter((entry) => !gone.includes(entry))
    .map((entry) => ({ rank: rankOf(entry), entry, text: entry.text }));
  const outdated = gone.map(({ stem }) => stem!.text);
  for (const row of rows) {
    const photograph = photographs[row.rank];
    if (!photograph || photograph.stem === row.entry.stem!.text) continue;
    outdated.push(row.entry.stem!.text);
    row.text = row.entry.renewed!(photograph);
  }

  // New ones go where their names put them, unless the list has been given an order of its own.
  const ranks = rows.map(({ rank }) => rank).filter((rank) => rank >= 0);
  const isInOrder = ranks.every((rank, at) => !at || rank >= ranks[at - 1]);
  const merged: { rank: number; text: string }[] = rows;
  photographs.forEach((photograph, rank) => {
    if (ranks.includes(rank) || wasWritten(photograph)) return;
    const place = isInOrder ? merged.findIndex((row) => row.rank > rank) : -1;
    merged.splice(place < 0 ? merged.length : place, 0, { rank, text: entryFor(photograph, base) });
  });
  return {
    text:
      before +
      arrayOf(
        merged.map((row) => row.text),
        trailing,
      ) +
      after,
    listed: photographs.filter((_, rank) => merged.some((row) => row.rank === rank)),
    outdated,
  };
}

function refuseToLose(path: string, entries: Entry[]): void {
  if (!entries.length) return;
  const shown = entries.map(({ text }) =>
    text.replace(/^\s*(srcset|thumbnail|placeholder):\s+.*\n/gm, ''),
  );
  throw new SchematicsException(
    `These slides of ${path} have been edited, and their photographs are no longer in the folder. ` +
      `Nothing was changed. Take them out of the list, or put the photographs back.\n${shown.join('\n')}`,
  );
}

function fieldsOf(
  { stem, widths, placeholder, opaque }: Photograph,
  base: string,
): Record<string, string> {
  const address = (width: number | 'thumb'): string => `${base}/${fileOf(stem, width)}`;
  return {
    src: quoted(address(widths.find((width) => width >= FALLBACK_WIDTH) ?? widths.at(-1)!)),
    srcset: quoted(widths.map((width) => `${address(width)} ${width}w`).join(', ')),
    thumbnail: quoted(address('thumb')),
    placeholder: quoted(placeholder),
    opaque: `${opaque}`,
  };
}

function entryFor(photograph: Photograph, base: string): string {
  const fields = Object.entries({ alt: quoted(photograph.alt), ...fieldsOf(photograph, base) });
  return `{\n${fields.map(([name, value]) => `    ${name}: ${value},\n`).join('')}  }`;
}

function arrayOf(elements: string[], trailing = ''): string {
  return `[\n${elements.map((text) => `  ${text},\n`).join('')}${trailing && `  ${trailing}\n`}]`;
}

/** A string of TypeScript, whatever the text holds. */
function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function parseList(
  path: string,
  text: string,
  base: string,
): { before: string; entries: Entry[]; trailing: string; after: string } {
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

  const toEntry = (element: TypeScript.Expression): Entry => {
    const whole = element.getFullText();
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
    if (!stem) return { text: whole.trim() };

    const altEdited = altDigest(textAt('alt')) !== stem.altDigest;
    const isOurs = (name: string): boolean =>
      /^(placeholder|opaque)$/.test(name) || textAt(name).includes(stem.text);
    const hasComment = /^\s*\/[/*]/m.test(whole);
    const hasMore =
      members.length > values.size ||
      [...values.keys()].some((name) => name !== 'alt' && !isOurs(name));
    const renewed = (photograph: Photograph): string => {
      const fields: Record<string, string> = {
        ...fieldsOf(photograph, base),
        alt: quoted(photograph.alt),
      };
      const replaced = [...values].filter(
        ([name]) => name in fields && (name === 'alt' ? !altEdited : isOurs(name)),
      );
      return replaced
        .reduceRight(
          (all, [name, value]) =>
            all.slice(0, value.getStart() - element.pos) +
            fields[name] +
            all.slice(value.end - element.pos),
          whole,
        )
        .trim();
    };
    return { text: whole.trim(), stem, edited: altEdited || hasMore || hasComment, renewed };
  };
  return {
    before: text.slice(0, array.getStart()),
    entries: array.elements.map(toEntry),
    trailing: text.slice(array.elements.end, array.end - 1).trim(),
    after: text.slice(array.end),
  };
}
