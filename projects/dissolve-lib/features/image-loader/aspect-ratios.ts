import type { Slide } from 'dissolve-lib/core';
import { decodeImage } from 'dissolve-lib/engine/loading';
import { createImage, within } from 'dissolve-lib/util';

/** How long a slide waits for its aspect ratio, in ms. */
const TIMEOUT = 2000;
/** How many ratios to keep. */
const CACHE_SIZE = 1000;

/** Aspect ratios, read from the pictures' tiny versions. Used to choose a width, never for layout. */
export class AspectRatios {
  readonly #ratios = new Map<string, number>();

  known(tiny: string): number | undefined {
    return this.#ratios.get(tiny);
  }

  async find(tiny: string, slide: Slide): Promise<number | undefined> {
    const img = createImage(tiny, slide);
    if (!(await within(TIMEOUT, decodeImage(img)))) return undefined;

    // Its height has been rounded, so the picture may be a little wider than it seems.
    const ratio = img.naturalWidth / (img.naturalHeight - 0.5);
    if (this.#ratios.size >= CACHE_SIZE) this.#ratios.clear();
    this.#ratios.set(tiny, ratio);
    return ratio;
  }
}
