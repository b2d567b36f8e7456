import { runInWorker, requestLike } from 'dissolve-lib/util';

/** From this many pixels, freeing a fully decoded picture blocks a thread for a frame. */
const HUGE = 16_000_000;

const WORKER =
  'onmessage = ({ data }) => createImageBitmap(...data).catch(() => {}).then(postMessage)';

/** Scales a picture to a square. A browser decodes off the main thread only from a file. */
export async function shrink(
  img: HTMLImageElement,
  file: Blob,
  side: number,
): Promise<CanvasImageSource> {
  if (file.type.includes('svg')) return img;

  const size = { resizeWidth: side, resizeHeight: side };
  const frame = await decodeSmall(file, side).catch(() => undefined);
  if (frame) return createImageBitmap(frame, size).finally(() => frame.close());

  const isHuge = img.naturalWidth * img.naturalHeight > HUGE;
  const fromWorker = isHuge && (await runInWorker<ImageBitmap>(WORKER, [file, size]));
  return fromWorker || createImageBitmap(file, size);
}

/** A picture's file from the HTTP cache, which can be asked only for the page's own origin. */
export async function fromCache(img: HTMLImageElement): Promise<Blob | undefined> {
  if (/^(data|blob):/.test(img.currentSrc)) return download(img);
  if (!isOwnOrigin(img)) return undefined;
  const request: RequestInit = {
    ...requestLike(img),
    cache: 'only-if-cached',
    mode: 'same-origin',
  };
  const response = await fetch(img.currentSrc, request).catch(() => undefined);
  return response?.ok ? response.blob() : undefined;
}

export async function download(img: HTMLImageElement): Promise<Blob> {
  // A response that varies by `Accept` must not evict the picture's own from the cache.
  const cache = isOwnOrigin(img) ? 'no-store' : 'force-cache';
  return (await fetch(img.currentSrc, { ...requestLike(img), cache })).blob();
}

function isOwnOrigin({ currentSrc }: HTMLImageElement): boolean {
  return currentSrc.startsWith(`${location.origin}/`);
}

/** A JPEG can be decoded at an eighth of its width, which takes a fraction of the time and memory. */
async function decodeSmall(file: Blob, side: number): Promise<VideoFrame | undefined> {
  // Where frames have no rotation, the picture's EXIF orientation would be lost.
  if (file.type !== 'image/jpeg' || !('rotation' in VideoFrame.prototype)) return undefined;
  // eslint-disable-next-line compat/compat -- without it, the whole file is decoded
  const decoder = new ImageDecoder({
    data: file.stream(),
    type: file.type,
    desiredWidth: side,
    desiredHeight: side,
  });
  return (await decoder.decode().finally(() => decoder.close())).image;
}
