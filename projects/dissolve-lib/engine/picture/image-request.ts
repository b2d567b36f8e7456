import type { Observable } from 'rxjs';
import type { DissolvePrepareContext, DissolveSize, Slide } from 'dissolve-lib/core';
import { decodePicture, nextLoad, outsideAngular, urlOf } from 'dissolve-lib/util';

/** Takes a slide through the features. `onStep` sees each one's result. */
export type Prepare = (
  slide: Slide,
  context: DissolvePrepareContext,
  onStep?: (slide: Slide) => void,
) => Observable<Slide>;

export type PictureContext = Omit<DissolvePrepareContext, 'signal'>;

/** Whoever puts a picture into the page. */
export interface ImageRequestListener {
  /** One feature has had its say, and may have given a placeholder. */
  step?(slide: Slide): void;
  /** This is to be fetched. It is called again, for the same `<img>`, if that has to be tried plain. */
  prepared(slide: Slide): void;
  refused(error: unknown): void;
}

/** One picture, from its address until it is decoded or given up. It knows no player and no markup. */
export class ImageRequest {
  /** Made once someone asks for its signal, which for a bare picture nobody does. */
  #abort: AbortController | undefined;
  #givenUp = false;
  /** Set if the features have changed its addresses. Gives whether a plain try has other ones. */
  #tryPlain: (() => Promise<boolean>) | undefined;

  get givenUp(): boolean {
    return this.#givenUp;
  }

  get signal(): AbortSignal {
    this.#abort ??= new AbortController();
    if (this.#givenUp) this.#abort.abort();
    return this.#abort.signal;
  }

  prepare(
    given: Slide,
    prepare: Prepare,
    context: PictureContext,
    listener: ImageRequestListener,
  ): void {
    const { signal } = this;
    const tryPlain = (first: Slide): Promise<boolean> =>
      new Promise((resolve) => {
        const next = (slide: Slide): void => {
          if (haveSameUrls(slide, first)) return;
          resolve(true);
          listener.prepared(slide);
        };
        const plain = prepare(given, { ...context, signal, plain: true });
        plain.subscribe({ next, error: () => resolve(false), complete: () => resolve(false) });
      });
    const next = (slide: Slide): void => {
      if (!haveSameUrls(slide, given)) this.#tryPlain = () => tryPlain(slide);
      listener.prepared(slide);
    };
    outsideAngular(() =>
      prepare(given, { ...context, signal }, listener.step).subscribe({
        next,
        error: listener.refused,
      }),
    );
  }

  /** Waits for its `<img>`. Gives `false` if that is broken, also without the optional features. */
  async decode(img: HTMLImageElement): Promise<boolean> {
    if (await decodePicture(img)) return true;
    if (this.#givenUp || !(await this.#tryPlain?.())) return false;
    await nextLoad(img);
    return decodePicture(img);
  }

  giveUp(): void {
    this.#givenUp = true;
    this.#abort?.abort();
  }
}

/** The size of a box as `prepare` is told it. */
export function inDevicePixels(box: DissolveSize | undefined): Partial<DissolveSize> {
  if (!box) return {};
  return {
    width: Math.ceil(box.width * devicePixelRatio),
    height: Math.ceil(box.height * devicePixelRatio),
  };
}

export function haveSameUrls(a: Slide, b: Slide): boolean {
  const addressesOf = ({ src, srcset, sources }: Slide): string =>
    [src, srcset, ...(sources ?? []).map((source) => source.srcset)].map(urlOf).join();
  return addressesOf(a) === addressesOf(b);
}
