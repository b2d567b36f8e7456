import type { Observable } from 'rxjs';
import type { DissolvePrepareContext, DissolveSize, Slide } from 'dissolve-lib/core';
import { decodeImage, nextLoad } from 'dissolve-lib/engine/loading';
import { outsideAngular, urlOf } from 'dissolve-lib/util';

/** Runs each feature's `prepare`. `onStep` gets each result. */
export type Prepare = (
  slide: Slide,
  context: DissolvePrepareContext,
  onStep?: (slide: Slide) => void,
) => Observable<Slide>;

export type PictureContext = Omit<DissolvePrepareContext, 'signal'>;

/** Implemented by the code that renders the image. */
export interface ImageRequestListener {
  /** Called with each feature's result, which may have added a placeholder. */
  step?(slide: Slide): void;
  /** Called with the slide to fetch, and again if that is retried without the optional features. */
  prepared(slide: Slide): void;
  failed(error: unknown): void;
}

/** Prepares and decodes one image. It does not depend on the player or on any markup. */
export class ImageRequest {
  /** Created on first use, since an image without features never needs it. */
  #abort: AbortController | undefined;
  #aborted = false;
  /** Set if features changed the URLs. Retries without the optional ones, if that changes them back. */
  #tryPlain: (() => Promise<boolean>) | undefined;

  get signal(): AbortSignal {
    this.#abort ??= new AbortController();
    if (this.#aborted) this.#abort.abort();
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
        error: listener.failed,
      }),
    );
  }

  /** Resolves to `false` if the image is broken, even without the optional features. */
  async decode(img: HTMLImageElement): Promise<boolean> {
    if (await decodeImage(img)) return true;
    if (this.#aborted || !(await this.#tryPlain?.())) return false;
    await nextLoad(img);
    return decodeImage(img);
  }

  abort(): void {
    this.#aborted = true;
    this.#abort?.abort();
  }
}

/** Converts a box's size to the device pixels that `prepare` gets. */
export function inDevicePixels(box: DissolveSize | undefined): Partial<DissolveSize> {
  if (!box) return {};
  return {
    width: Math.ceil(box.width * devicePixelRatio),
    height: Math.ceil(box.height * devicePixelRatio),
  };
}

export function haveSameUrls(a: Slide, b: Slide): boolean {
  const urlsOf = ({ src, srcset, sources }: Slide): string =>
    [src, srcset, ...(sources ?? []).map((source) => source.srcset)].map(urlOf).join();
  return urlsOf(a) === urlsOf(b);
}
