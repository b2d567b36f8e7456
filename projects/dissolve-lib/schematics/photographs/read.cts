import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { altOf } from './description.cjs';
import { stemFor } from './names.cjs';
import { firstLineOf, inSrgb, type Sharp } from './tools.cjs';

/** No step is wider than 1.75 times, so a browser never fetches much more than it needs. */
const WIDTHS = [480, 828, 1280, 1920, 2560];
const PANORAMA_WIDTHS = [4400, 7600, 13000];
/** A picture that is wider for its height than this many times is a panorama, and is written this high. */
export const PANORAMA = 2.5;
const PANORAMA_HEIGHT = 1440;
/** A camera's raw files. Most begin as a TIFF, of which sharp would read only the tiny preview. */
const RAW =
  /\.(3fr|arw|cr[23w]|dcr|dng|erf|fff|iiq|k25|kdc|mef|mos|mrw|nef|nrw|orf|pef|raf|raw|rw2|rwl|sr[2fw]|x3f)$/i;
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
  /** Of the widest. */
  readonly height: number;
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
  if (RAW.test(file)) throw new Error('it is a raw file. Export it as a JPEG.');
  const content = await readFile(path);
  const picture = sharp(content, { failOn: 'error', autoOrient: true });
  const metadata = await picture.metadata();
  const tiny = await inSrgb(picture)
    .resize(PLACEHOLDER_SIDE, PLACEHOLDER_SIDE, { fit: 'inside', withoutEnlargement: true })
    .webp({ quality: 50 })
    .toBuffer();

  const { width, height } = metadata.autoOrient;
  const shape = width / height;
  const wanted = shape > PANORAMA ? Math.ceil(PANORAMA_HEIGHT * shape) : WIDTHS.at(-1)!;
  const widest = Math.min(width, wanted, LONGEST, Math.floor(LONGEST * shape));
  const alt = altOf(file, metadata);
  return {
    path,
    alt,
    stem: stemFor(file, alt, content),
    widths: [...[...WIDTHS, ...PANORAMA_WIDTHS].filter((one) => one < 0.9 * widest), widest],
    height: Math.max(1, Math.round(widest / shape)),
    placeholder: `data:image/webp;base64,${tiny.toString('base64')}`,
    opaque: !metadata.hasAlpha,
  };
}

/** Why a file cannot be read, as a message for the user. */
export function causeOf(file: string, error: unknown): string {
  if (/\.hei[cf]$/i.test(file)) return 'sharp cannot decode HEIC. Export it as a JPEG.';
  const message = firstLineOf(error);
  if (/^ELOOP/.test(message)) return 'it is a link that leads back to itself.';
  if (/^ENOENT/.test(message)) return 'it is a link that leads nowhere.';
  if (/premature end|truncated|end of (file|stream)/i.test(message))
    return 'the file is cut short.';
  if (/unsupported image format/i.test(message)) return 'it is not a picture that sharp can read.';
  return /buffer is empty/i.test(message) ? 'the file is empty.' : message;
}
