import type { DissolvePrepareContext, DissolveSize, Slide } from 'dissolve-lib/core';
import { nextLoad } from 'dissolve-lib/engine/loading';
import { neededWidthOf } from 'dissolve-lib/engine/slides';
import { createImage, requestLike } from 'dissolve-lib/util';
import { stillTypeOf } from './file-type';
import { canvasIsReliable, scale, type ScaleJob } from './scale';

/** A picture is downscaled only if it is at least this many times as wide as needed. */
const MIN_EXCESS = 1.4;
/** URLs that name a vector or a document are not fetched. */
const NO_PHOTOGRAPH = /^data:image\/svg|^[^?#]*\.(svgz?|gif|pdf|json|lottie)($|[?#])/i;

/** The header of an `<img>`, so that a server that negotiates the format sends the same file. */
const ACCEPT = 'image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8';
/** A webcam stream never ends, and an error page is not a picture. */
const NO_FILE = /^(multipart|text|video)\//;

type Box = DissolvePrepareContext & DissolveSize;

/** Fetches and scales pictures one at a time, since each needs memory for all its pixels. */
export class Downscaler {
  /** Origins that do not allow CORS, and are not fetched from again. */
  readonly #unreadable = new Set<string>();
  readonly #waiting: { isSlide: boolean; start(): void }[] = [];
  #busy = false;

  /** The file to show, downscaled if needed. `undefined` leaves the loading to the `<img>`. */
  async fileFor(url: string, slide: Slide, box: Box): Promise<Blob | undefined> {
    const file = canvasIsReliable() ? await this.#fetch(url, slide, box.signal) : undefined;
    const type = file && (await stillTypeOf(file));
    // An SVG behind a `blob:` URL could run scripts in this page's origin, if it were opened.
    if (!file || file.type.includes('svg')) return undefined;
    const size = type && (await sizeOf(file));
    if (!size) return file;

    const width = neededWidthOf(size.width / size.height, box);
    if (size.width < MIN_EXCESS * width) return file;
    const height = Math.max(1, Math.round((width * size.height) / size.width));
    const decodeAt = type === 'image/jpeg' ? jpegDecodeSize(size, width) : undefined;
    const smaller = await this.#enqueue(box, () =>
      scale({ file, width, height, decodeAt, ...outputFor(type) }),
    );
    if (smaller) box.dependsOnSize?.();
    return smaller ?? file;
  }

  async #fetch(url: string, slide: Slide, signal: AbortSignal): Promise<Blob | undefined> {
    const { origin } = new URL(url, document.baseURI);
    if (NO_PHOTOGRAPH.test(url) || this.#unreadable.has(origin)) return undefined;
    const request = { ...requestLike(slide), headers: { accept: ACCEPT }, signal };
    const response = await fetch(url, request).catch(() => undefined);
    if (response?.ok && !NO_FILE.test(response.headers.get('content-type') ?? ''))
      return response.blob();

    response?.body?.cancel();
    // An outage looks like a CORS refusal, so skip an origin only if an `<img>` can load from it.
    if (!response?.ok && !signal.aborted && origin !== location.origin)
      this.#skipOriginIfShown(url, origin, slide);
    return undefined;
  }

  /** The slide's own `<img>` shares this request. */
  #skipOriginIfShown(url: string, origin: string, { referrerPolicy }: Slide): void {
    createImage(url, { referrerPolicy }).onload = () => this.#unreadable.add(origin);
  }

  /** Slides go ahead of thumbnails. */
  async #enqueue<T>({ use, signal }: Box, work: () => Promise<T>): Promise<T | undefined> {
    if (this.#busy)
      await new Promise<void>((start) => this.#waiting.push({ isSlide: use === 'slide', start }));
    this.#busy = true;
    try {
      return signal.aborted ? undefined : await work();
    } finally {
      const firstSlide = this.#waiting.findIndex(({ isSlide }) => isSlide);
      this.#busy = this.#waiting.length > 0;
      this.#waiting.splice(Math.max(0, firstSlide), 1)[0]?.start();
    }
  }
}

/** Its size after EXIF rotation. An image that is not in the DOM is not decoded. */
async function sizeOf(file: Blob): Promise<DissolveSize | undefined> {
  const url = URL.createObjectURL(file);
  const img = createImage(url, {});
  await nextLoad(img);
  URL.revokeObjectURL(url);
  return img.naturalWidth ? { width: img.naturalWidth, height: img.naturalHeight } : undefined;
}

/** A JPEG can be decoded in eighths of its size. Chromium rounds down, so this is a little more. */
function jpegDecodeSize(size: DissolveSize, width: number): DissolveSize {
  const share = Math.ceil((8 * width) / size.width) / 8 + 0.01;
  return { width: Math.ceil(size.width * share), height: Math.ceil(size.height * share) };
}

function outputFor(type: string): Pick<ScaleJob, 'outputType' | 'colorSpace'> {
  return {
    outputType: type === 'image/jpeg' ? type : 'image/png',
    colorSpace: matchMedia('(color-gamut: p3)').matches ? 'display-p3' : 'srgb',
  };
}
