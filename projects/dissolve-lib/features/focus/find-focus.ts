import type { Point } from '../../private/camera/options';
import { shrink } from './shrink';
import { SIDE, subjectOf } from './subject';

/** Drawing decodes a picture again, on the main thread. Up to so many pixels that fits in a frame. */
const SMALL = 300_000;

/**
 * The point to centre a crop on so that it keeps a picture's subject. It finds what stands out,
 * not faces. It gives the centre for a picture whose pixels cannot be read.
 */
export async function findFocus(img: HTMLImageElement): Promise<Point> {
  try {
    if (!img.complete) await img.decode();
    const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true })!;
    const read = (): ImageData => context.getImageData(0, 0, SIDE, SIDE);
    // Beside the canvas nothing is decoded, but a picture from another origin is found out.
    context.drawImage(img, -2, -2, 1, 1);
    read();

    const isSmall = img.naturalWidth * img.naturalHeight < SMALL && !img.srcset;
    context.imageSmoothingQuality = 'medium';
    context.drawImage(isSmall ? img : await shrink(img, 4 * SIDE), 0, 0, SIDE, SIDE);
    return subjectOf(read().data);
  } catch {
    return { x: 0.5, y: 0.5 };
  }
}
