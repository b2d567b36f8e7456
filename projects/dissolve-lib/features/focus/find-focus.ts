import type { Point } from 'dissolve-lib/core';
import { candidatesOf } from 'dissolve-lib/util';
import { download, fromCache, shrink } from './shrink';
import { SIDE, subjectOf } from './subject';

/**
 * Drawing decodes a picture again, on the main thread. Up to this many pixels that takes a frame or
 * two, which is better than a second download where the cache does not answer.
 */
const DRAWN_DIRECTLY = 4_200_000;
/** How many results to cache for pictures that had to be downloaded again. */
const CACHE_SIZE = 1000;

const remembered = /* @__PURE__ */ new Map<string, Point>();

/**
 * The point to centre a crop on so that it keeps a picture's subject. It finds what stands out, not
 * faces. Returns the centre for a picture whose pixels cannot be read.
 */
export async function findFocus(img: HTMLImageElement): Promise<Point> {
  try {
    if (!img.complete) await img.decode();
    const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true })!;
    const read = (): ImageData => context.getImageData(0, 0, SIDE, SIDE);
    const subjectIn = (source: CanvasImageSource): Point => {
      context.imageSmoothingQuality = 'medium';
      context.drawImage(source, 0, 0, SIDE, SIDE);
      return subjectOf(read().data);
    };
    // Drawing outside the canvas decodes nothing, but a cross-origin picture still taints it.
    context.drawImage(img, -2, -2, 1, 1);
    read();

    if (pixelsOf(img) <= DRAWN_DIRECTLY) return subjectIn(img);
    const url = img.currentSrc;
    if (remembered.has(url)) return remembered.get(url)!;
    const cached = await fromCache(img);
    const focus = subjectIn(await shrink(img, cached ?? (await download(img)), 4 * SIDE));
    if (!cached) remember(url, focus);
    return focus;
  } catch {
    return { x: 0.5, y: 0.5 };
  }
}

/** With a `srcset`, the natural size is in CSS pixels. The chosen candidate has the file's width. */
function pixelsOf(img: HTMLImageElement): number {
  const sources = img.parentElement?.querySelectorAll<HTMLSourceElement>(':scope > source') ?? [];
  const picked = [...sources, img]
    .flatMap(({ srcset }) => candidatesOf(srcset))
    .find(({ url }) => new URL(url, img.baseURI).href === img.currentSrc);
  const density = picked?.unit === 'w' ? picked.size / img.naturalWidth : (picked?.size ?? 1);
  return img.naturalWidth * img.naturalHeight * density ** 2;
}

function remember(url: string, focus: Point): void {
  remembered.set(url, focus);
  if (remembered.size > CACHE_SIZE) remembered.delete(remembered.keys().next().value!);
}
