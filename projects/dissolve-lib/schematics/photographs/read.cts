import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { altOf } from './description.cjs';
import { stemFor } from './names.cjs';
import { firstLineOf, type Sharp } from './tools.cjs';

/** No step is wider than 1.75 times, so a browser never fetches much more than it needs. */
const WIDTHS = [480, 828, 1280, 1920, 2560];
/** The longest side of a WebP file. */
const LONGEST = 16383;
const PLACEHOLDER_SIDE = 24;

/** All that the list needs to know of a photograph. */
export interface Photograph {
  readonly path: string;
  readonly stem: string;
  readonly alt: string;
  /** Those that are written, rising. */
  readonly widths: number[];
  readonly placeholder: string;
  readonly opaque: boolean;
}

/** Decodes all of it, though small, so a file that passes here can be written later. */
export async function readPhotograph(
  sharp: Sharp,
  folder: string,
  file: string,
): Promise<Photograph> {
  const path = join(folder, file);
  const content = await readFile(path);
  const picture = sharp(content, { failOn: 'error', autoOrient: true });
  const metadata = await picture.metadata();
  const tiny = await picture
    .resize(PLACEHOLDER_SIDE, PLACEHOLDER_SIDE, { fit: 'inside', withoutEnlargement: true })
    .webp({ quality: 50 })
    .toBuffer();

  const { width, height } = metadata.autoOrient;
  const widest = Math.min(width, WIDTHS.at(-1)!, Math.floor((LONGEST * width) / height));
  const alt = altOf(file, metadata);
  return {
    path,
    alt,
    stem: stemFor(file, alt, content),
    widths: [...WIDTHS.filter((one) => one < 0.9 * widest), widest],
    placeholder: `data:image/webp;base64,${tiny.toString('base64')}`,
    opaque: !metadata.hasAlpha,
  };
}

/** Why a file cannot be read, in words for its owner. */
export function causeOf(file: string, error: unknown): string {
  if (/\.hei[cf]$/i.test(file)) return 'sharp cannot decode HEIC. Export it as a JPEG.';
  const message = firstLineOf(error);
  if (/unsupported image format/i.test(message)) return 'it is not a picture that sharp can read.';
  return /buffer is empty/i.test(message) ? 'the file is empty.' : message;
}
