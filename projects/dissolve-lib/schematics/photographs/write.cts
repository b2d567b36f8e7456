import type { Rule } from '@angular-devkit/schematics';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileOf, stemOf } from './names.cjs';
import type { Photograph } from './read.cjs';
import { loadSharp, onEveryCore, type Sharp } from './tools.cjs';

/** The shorter side, in px: enough for a cell of 100 px on a screen of three pixels to one. */
const THUMBNAIL_SIDE = 300;
const WEBP = { quality: 74, effort: 3, smartSubsample: true };

export interface WriteOptions {
  readonly folder: string;
  readonly photographs: Photograph[];
  /** The stems of slides that have left the list. */
  readonly outdated: string[];
}

/**
 * Writes the pictures straight to the disk, as a task, which a dry run skips. The CLI's own tree
 * would hold all of them in memory.
 */
export function writePhotographs({ folder, photographs, outdated }: WriteOptions): Rule {
  return async (_tree, { logger }) => {
    const sharp = loadSharp();
    mkdirSync(folder, { recursive: true });
    await onEveryCore(
      photographs,
      (one) => write(sharp, one, folder),
      (progress) => logger.info(`Wrote ${progress}`),
    );
    for (const file of readdirSync(folder)) {
      if (outdated.includes(stemOf(file)?.text ?? '')) rmSync(join(folder, file));
    }
  };
}

/** The thumbnail is written last, so a run that was cut short is taken up again. */
export function isWritten({ stem }: Photograph, folder: string): boolean {
  return existsSync(join(folder, fileOf(stem, 'thumb')));
}

/** sharp turns it upright and into sRGB, and keeps no metadata unless it is told to. */
async function write(
  sharp: Sharp,
  { path, stem, widths }: Photograph,
  folder: string,
): Promise<void> {
  const { data, info } = await sharp(path, { failOn: 'error', autoOrient: true })
    .resize({ width: widths.at(-1) })
    .toColourspace('srgb')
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
