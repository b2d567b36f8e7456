/** Freeing a picture that was decoded whole blocks a thread. From so many pixels on, for a frame. */
const HUGE = 16_000_000;

const WORKER =
  'onmessage = ({ data }) => createImageBitmap(...data).catch(() => {}).then(postMessage)';

/** A picture squeezed into a square. Only from a file does a browser decode off the main thread. */
export async function shrink(img: HTMLImageElement, side: number): Promise<CanvasImageSource> {
  const response = await fetch(img.currentSrc, {
    cache: 'force-cache',
    credentials: img.crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
    referrerPolicy: img.referrerPolicy as ReferrerPolicy,
  });
  const file = await response.blob();
  if (file.type.includes('svg')) return img;

  const size = { resizeWidth: side, resizeHeight: side };
  const frame = await decodeSmall(file, side).catch(() => undefined);
  if (frame) return createImageBitmap(frame, size).finally(() => frame.close());

  const isHuge = img.naturalWidth * img.naturalHeight > HUGE;
  return (isHuge && (await decodeInWorker(file, size))) || createImageBitmap(file, size);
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

/** Gives nothing if that fails, as it does under a CSP that refuses the worker. */
async function decodeInWorker(
  file: Blob,
  size: ImageBitmapOptions,
): Promise<ImageBitmap | undefined> {
  const address = URL.createObjectURL(new Blob([WORKER], { type: 'text/javascript' }));
  try {
    const worker = new Worker(address);
    const answer = await new Promise<Partial<MessageEvent<ImageBitmap>>>((resolve) => {
      worker.onmessage = worker.onerror = resolve;
      worker.postMessage([file, size]);
    });
    worker.terminate();
    return answer.data;
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(address);
  }
}
