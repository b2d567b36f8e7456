import type { DissolvePrepareContext, DissolveSize, Slide } from 'dissolve-lib/core';
import { neededWidthOf } from 'dissolve-lib/engine/slides';
import { requestLike } from 'dissolve-lib/util';
import { stillTypeOf } from './file-type';
import { canvasIsTrue, scale, type ScaleJob } from './scale';

/** A picture is made smaller only if it is this many times as wide as it need be. */
const WORTHWHILE = 1.4;
/** What is a vector or a document by its name is not even fetched. */
const NO_PHOTOGRAPH = /^data:image\/svg|^[^?#]*\.(svgz?|gif|pdf|json|lottie)($|[?#])/i;

/** As an `<img>` asks, so that a server which chooses the format sends the same file. */
const ACCEPT = 'image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8';
/** A camera's stream never ends, and an error page is no picture. */
const NO_FILE = /^(multipart|text|video)\//;

type Box = DissolvePrepareContext & DissolveSize;

/** Fetches pictures and scales them, one at a time, since each takes all its pixels' worth of memory. */
export class Downscaler {
  /** Origins that have refused to be read, and are not asked again. */
  readonly #unreadable = new Set<string>();
  readonly #waiting: { isSlide: boolean; start(): void }[] = [];
  #busy = false;

  /** The file to show: a smaller one, or the one that was fetched. Nothing, to leave it to the `<img>`. */
  async fileFor(address: string, slide: Slide, box: Box): Promise<Blob | undefined> {
    const file = canvasIsTrue() ? await this.#fetch(address, slide, box.signal) : undefined;
    const type = file && (await stillTypeOf(file));
    // A vector behind a `blob:` address could run its scripts as this page's, if it were opened.
    if (!file || file.type.includes('svg')) return undefined;
    const size = type && (await sizeOf(file));
    if (!size) return file;

    const width = neededWidthOf(size.width / size.height, box);
    if (size.width < WORTHWHILE * width) return file;
    const height = Math.max(1, Math.round((width * size.height) / size.width));
    const decodeAt = type === 'image/jpeg' ? leastEighths(size, width) : undefined;
    const smaller = await this.#inTurn(box, () =>
      scale({ file, width, height, decodeAt, ...outputFor(type) }),
    );
    if (smaller) box.dependsOnSize?.();
    return smaller ?? file;
  }

  async #fetch(address: string, slide: Slide, signal: AbortSignal): Promise<Blob | undefined> {
    const { origin } = new URL(address, document.baseURI);
    if (NO_PHOTOGRAPH.test(address) || this.#unreadable.has(origin)) return undefined;
    const request = { ...requestLike(slide), headers: { accept: ACCEPT }, signal };
    const response = await fetch(address, request).catch(() => undefined);
    if (response?.ok && !NO_FILE.test(response.headers.get('content-type') ?? ''))
      return response.blob();

    response?.body?.cancel();
    // An outage looks the same as a refusal, so an origin is given up only once an `<img>` can read it.
    if (!response?.ok && !signal.aborted && origin !== location.origin)
      this.#giveUpIfShown(address, origin, slide);
    return undefined;
  }

  /** The slide's own `<img>` shares this request. */
  #giveUpIfShown(address: string, origin: string, { referrerPolicy }: Slide): void {
    const trial = new Image();
    trial.referrerPolicy = referrerPolicy ?? '';
    trial.onload = () => this.#unreadable.add(origin);
    trial.src = address;
  }

  /** Slides go ahead of thumbnails. */
  async #inTurn<T>({ use, signal }: Box, work: () => Promise<T>): Promise<T | undefined> {
    if (this.#busy)
      await new Promise<void>((start) => this.#waiting.push({ isSlide: use === 'slide', start }));
    this.#busy = true;
    try {
      return signal.aborted ? undefined : await work();
    } finally {
      const next = Math.max(
        0,
        this.#waiting.findIndex(({ isSlide }) => isSlide),
      );
      this.#busy = this.#waiting.length > 0;
      this.#waiting.splice(next, 1)[0]?.start();
    }
  }
}

/** As it stands upright. A picture that is not in the page is not decoded. */
async function sizeOf(file: Blob): Promise<DissolveSize | undefined> {
  const img = new Image();
  const address = URL.createObjectURL(file);
  await new Promise((resolve) => {
    img.onload = img.onerror = resolve;
    img.src = address;
  });
  URL.revokeObjectURL(address);
  return img.naturalWidth ? { width: img.naturalWidth, height: img.naturalHeight } : undefined;
}

/** A JPEG can be decoded at so many eighths of its size. Chromium rounds down, so this is a little more. */
function leastEighths(size: DissolveSize, width: number): DissolveSize {
  const share = Math.ceil((8 * width) / size.width) / 8 + 0.01;
  return { width: Math.ceil(size.width * share), height: Math.ceil(size.height * share) };
}

function outputFor(type: string): Pick<ScaleJob, 'outputType' | 'colorSpace'> {
  return {
    outputType: type === 'image/jpeg' ? type : 'image/png',
    colorSpace: matchMedia('(color-gamut: p3)').matches ? 'display-p3' : 'srgb',
  };
}
