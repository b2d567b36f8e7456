// Writes the list of slides, and brings one that is there up to date without losing what was edited in it.
import { SchematicsException } from '@angular-devkit/schematics';
import { fileOf, type Stem } from './names.cjs';
import { type Entry, parseList } from './parse-list.cjs';
import { PANORAMA, type Photograph } from './read.cjs';

const HINT = '// Edit these as you like. When the folder changes, run';
/** The hint of a list whose command was not yet written out. */
const BARE_HINT = `${HINT} ng generate dissolve-lib:slides again.`;

/** The width that a browser without `srcset` gets. */
const FALLBACK_WIDTH = 1280;

export interface Update {
  readonly text: string;
  /** Those of the photographs that are in it. */
  readonly listed: Photograph[];
  /** The stems that no longer are. */
  readonly outdated: string[];
}

export interface Circumstances {
  /** The URL of the folder that the pictures are written to. */
  readonly base: string;
  /** The command that brings the list up to date. */
  readonly command: string;
  /** Whether a photograph has been written before, retouched or not, so that its absence from the list is an edit. */
  wasWritten(photograph: Photograph): boolean;
  /** Whether all of its files are there. */
  isWritten(photograph: Photograph): boolean;
  /** Whether the file of a slide is still in the folder, though it could not be read. */
  isUnreadable(stem: Stem): boolean;
}

export function newList(
  photographs: Photograph[],
  { base, command }: Pick<Circumstances, 'base' | 'command'>,
): Update {
  const array = arrayOf(photographs.map((one) => ({ text: entryFor(one, base) })));
  const text = `import type { Slide } from 'dissolve-lib';\n\n${hintFor(command)}\nexport const SLIDES: Slide[] = ${array};\n`;
  return { text, listed: photographs, outdated: [] };
}

function hintFor(command: string): string {
  return `${HINT} this in the workspace's root:\n// ${command}`;
}

export function updatedList(
  path: string,
  text: string,
  photographs: Photograph[],
  circumstances: Circumstances,
): Update {
  const { base, command, wasWritten, isWritten, isUnreadable } = circumstances;
  const { before, opening, entries, trailing, after } = parseList(path, text, base);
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
    .map((entry) => ({ rank: rankOf(entry), entry, text: entry.text, remark: entry.remark }));
  const outdated = gone.map(({ stem }) => stem!.text);
  for (const row of rows) {
    const photograph = photographs[row.rank];
    if (!photograph) continue;
    const hasChanged = photograph.stem !== row.entry.stem!.text;
    if (hasChanged) outdated.push(row.entry.stem!.text);
    const fields = { alt: quoted(photograph.alt), ...fieldsOf(photograph, base) };
    row.text = row.entry.withFields!(fields, hasChanged || !isWritten(photograph));
  }

  // New ones go where their names put them, unless the list has been given an order of its own.
  const ranks = rows.map(({ rank }) => rank).filter((rank) => rank >= 0);
  const isInOrder = ranks.every((rank, at) => !at || rank >= ranks[at - 1]);
  const merged: ({ rank: number } & Row)[] = rows;
  photographs.forEach((photograph, rank) => {
    if (ranks.includes(rank) || wasWritten(photograph)) return;
    const place = isInOrder ? merged.findIndex((row) => row.rank > rank) : -1;
    merged.splice(place < 0 ? merged.length : place, 0, { rank, text: entryFor(photograph, base) });
  });
  return {
    text:
      before.replace(BARE_HINT, () => hintFor(command)) +
      arrayOf(merged, opening, trailing) +
      after,
    listed: photographs.filter((_, rank) => merged.some((row) => row.rank === rank)),
    outdated,
  };
}

function refuseToLose(path: string, entries: Entry[]): void {
  if (!entries.length) return;
  const shown = entries.map(({ text, remark }) =>
    `${text} ${remark}`.replace(/^\s*(srcset|thumbnail|placeholder):\s+.*\n/gm, ''),
  );
  throw new SchematicsException(
    `These slides of ${path} have been edited, and their photographs are no longer in the folder. ` +
      `Nothing was changed. Take them out of the list, or put the photographs back.\n${shown.join('\n')}`,
  );
}

function fieldsOf(
  { stem, widths, height, placeholder, opaque }: Photograph,
  base: string,
): Record<string, string> {
  const address = (width: number | 'thumb'): string => `${base}/${fileOf(stem, width)}`;
  const width = widths.at(-1)!;
  return {
    src: quoted(address(widths.find((width) => width >= FALLBACK_WIDTH) ?? widths.at(-1)!)),
    width: `${width}`,
    height: `${height}`,
    // A browser goes by the window's width, which would leave a panorama far too low to fill it.
    ...(width > PANORAMA * height && {
      sizes: quoted(`max(100vw, ${Math.round((100 * width) / height)}vh)`),
    }),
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

type Row = Pick<Entry, 'text'> & Partial<Pick<Entry, 'remark'>>;

function arrayOf(rows: Row[], opening = '', trailing = ''): string {
  const lines = rows.map(({ text, remark }) => `  ${text},${remark ? ` ${remark}` : ''}\n`);
  return `[${opening && ` ${opening}`}\n${lines.join('')}${trailing && `  ${trailing}\n`}]`;
}

/** A string of TypeScript, whatever the text holds. */
function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
