import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileOf, stemOf } from './names.cjs';
import type { Photograph } from './read.cjs';
import { inSrgb, loadSharp, onEveryCore, type Sharp } from './tools.cjs';

/** The shorter side, in px: enough for a cell of 100 px on a screen of three pixels to one. */
const THUMBNAIL_SIDE = 300;
const WEBP = { quality: 74, effort: 3, smartSubsample: true };
/** Holds the new pictures until all are written. An interrupted run resumes from there. */
const STAGING = '.unfinished';

export interface WriteOptions {
  readonly folder: string;
  readonly photographs: Photograph[];
  /** The stems of slides that have left the list. */
  readonly outdated: string[];
  /** The list's file, the text that the update was worked out from, and its new text. */
  readonly list: {
    readonly file: string;
    readonly before: string | undefined;
    readonly text: string;
  };
}

/**
 * Writes the pictures straight to the disk, as a task, which a dry run skips. The CLI's own tree
 * would hold all of them in memory. Until the last is written, neither the list nor its pictures change.
 */
export function writePhotographs(options: WriteOptions): Rule {
  return async (_tree, { logger }) => {
    const sharp = loadSharp();
    const staging = join(options.folder, STAGING);
    mkdirSync(staging, { recursive: true });
    await onEveryCore(
      options.photographs.filter((one) => !isWritten(one, staging)),
      (one) => write(sharp, one, staging),
      (progress) => logger.info(`Wrote ${progress}`),
    );
    withoutInterruption(() => commit(options, staging));
  };
}

export function isWritten(photograph: Photograph, folder: string): boolean {
  return filesOf(photograph).every((file) => existsSync(join(folder, file)));
}

/** The keys of the photographs that have been written to a folder, in whatever version. */
export function keysIn(folder: string): Set<string | undefined> {
  return new Set((existsSync(folder) ? readdirSync(folder) : []).map((file) => stemOf(file)?.key));
}

function filesOf({ stem, widths }: Photograph): string[] {
  return [...widths, 'thumb' as const].map((width) => fileOf(stem, width));
}

function commit({ folder, photographs, outdated, list }: WriteOptions, staging: string): void {
  if (
    list.before !== undefined &&
    readFileSync(list.file, 'utf8').replace(/^\ufeff/, '') !== list.before
  )
    throw new SchematicsException(
      `${list.file} was edited meanwhile, and is left as it is. Run the command again.`,
    );
  for (const file of photographs.flatMap(filesOf))
    renameSync(join(staging, file), join(folder, file));
  if (list.text !== list.before) writeFileSync(list.file, list.text);
  for (const file of readdirSync(folder)) {
    if (outdated.includes(stemOf(file)?.text ?? '')) rmSync(join(folder, file));
  }
  rmSync(staging, { recursive: true });
}

/** With a listener, Ctrl-C waits for synchronous work to end. */
function withoutInterruption(work: () => void): void {
  const wait = (): void => undefined;
  process.on('SIGINT', wait);
  try {
    work();
  } finally {
    process.off('SIGINT', wait);
  }
}

/** sharp turns it upright, and keeps no metadata unless it is told to. */
async function write(
  sharp: Sharp,
  { path, stem, widths }: Photograph,
  folder: string,
): Promise<void> {
  const { data, info } = await inSrgb(sharp(path, { failOn: 'error', autoOrient: true }))
    .resize({ width: widths.at(-1) })
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const raw = { width: info.width, height: info.height, channels: info.channels };
  const save = async (name: number | 'thumb', size: object): Promise<void> => {
    const file = join(folder, fileOf(stem, name));
    await sharp(data, { raw })
      .resize({ ...size, withoutEnlargement: true })
      .webp(WEBP)
      .toFile(`${file}.part`);
    renameSync(`${file}.part`, file);
  };
  for (const width of widths) await save(width, { width });
  await save('thumb', { width: THUMBNAIL_SIDE, height: THUMBNAIL_SIDE, fit: 'outside' });
}
