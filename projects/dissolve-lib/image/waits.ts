import type { Resource } from 'dissolve-lib/engine/loading';
import type { ImageContainer } from 'dissolve-lib/engine/picture';

/** The boxes, slides and swaps that are waiting for an image inside them. */
export class Waits {
  readonly #container: ImageContainer;
  readonly #ends: ((shows: boolean) => void)[] = [];

  constructor(container: ImageContainer) {
    this.#container = container;
  }

  /** Stands for the picture that is loading, and for any fallback after it. */
  resource(element: HTMLElement, lazy: boolean): Resource {
    return {
      element,
      lazy,
      load: () => new Promise((resolve) => this.#ends.push(resolve)),
      loadEagerly: () => this.#ends.length && this.#container.loadEagerly(),
    };
  }

  /** Call it whenever nothing is loading. `shows` tells whether the image has something to show. */
  end(shows: () => boolean): void {
    this.#container.skipsFades = this.#container.eager = false;
    for (const end of this.#ends.splice(0)) end(shows());
  }
}
