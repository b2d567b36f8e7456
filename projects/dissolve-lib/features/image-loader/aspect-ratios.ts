import type { Slide } from 'dissolve-lib/core';
import { decodePicture, within } from 'dissolve-lib/util';

/** How long a slide waits to learn its shape, in ms. */
const PATIENCE = 2000;
/** So many are remembered. */
const MEMORY = 1000;

/** The shapes of pictures, as their tiny versions tell them. They serve to choose a width, never for layout. */
export class AspectRatios {
  readonly #shapes = new Map<string, number>();

  known(tiny: string): number | undefined {
    return this.#shapes.get(tiny);
  }

  async find(tiny: string, { crossOrigin, referrerPolicy }: Slide): Promise<number | undefined> {
    const img = new Image();
    img.crossOrigin = crossOrigin ?? null;
    img.referrerPolicy = referrerPolicy ?? '';
    img.src = tiny;
    if (!(await within(PATIENCE, decodePicture(img)))) return undefined;

    // Its height has been rounded, so the picture may be a little wider than it seems.
    const shape = img.naturalWidth / (img.naturalHeight - 0.5);
    if (this.#shapes.size >= MEMORY) this.#shapes.clear();
    this.#shapes.set(tiny, shape);
    return shape;
  }
}
