import type { DissolveSize } from 'dissolve-lib/core';
import { runInWorker, within } from 'dissolve-lib/util';

export interface ScaleJob {
  readonly file: Blob;
  readonly width: number;
  readonly height: number;
  /** For a JPEG: the smallest size to decode it at. */
  readonly decodeAt?: DissolveSize;
  readonly outputType: string;
  readonly colorSpace: PredefinedColorSpace;
}

const QUALITY = 0.95;
/** After this many ms, the picture is shown unscaled. */
const LONGEST_JOB = 6000;

/**
 * As text, since a bundler may rewrite a function so that its source no longer runs alone. A JPEG is
 * decoded small where a frame has a rotation; elsewhere its EXIF orientation would be lost.
 */
const WORKER = `async function decode(file, size) {
  if (!size || !self.ImageDecoder || !('rotation' in VideoFrame.prototype)) return createImageBitmap(file);
  const wanted = { desiredWidth: size.width, desiredHeight: size.height };
  const decoding = new ImageDecoder({ data: file.stream(), type: 'image/jpeg', ...wanted }).decode();
  return decoding.then(({ image }) => image, () => createImageBitmap(file));
}
onmessage = async ({ data: { file, width, height, decodeAt, outputType, colorSpace } }) => {
  try {
    const context = new OffscreenCanvas(width, height).getContext('2d', { colorSpace, willReadFrequently: true });
    context.imageSmoothingQuality = 'high';
    context.drawImage(await decode(file, decodeAt), 0, 0, width, height);
    postMessage(await context.canvas.convertToBlob({ type: outputType, quality: ${QUALITY} }));
  } catch {
    postMessage(undefined);
  }
}`;

/** Set once the main thread has done a job that a worker could not. A CSP would report each retry. */
let withoutWorker = false;

let isReliable: boolean | undefined;

/** Whether a canvas reads back what was drawn. To prevent fingerprinting, a browser may add noise. */
export function canvasIsReliable(): boolean {
  if (isReliable !== undefined) return isReliable;
  const context = new OffscreenCanvas(4, 4).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, 4, 4);
  return (isReliable = context.getImageData(0, 0, 4, 4).data.every((value) => value > 250));
}

/** Returns nothing if the file cannot be decoded. */
export function scale(job: ScaleJob): Promise<Blob | undefined> {
  return within(LONGEST_JOB, scaleAnywhere(job));
}

async function scaleAnywhere(job: ScaleJob): Promise<Blob | undefined> {
  const fromWorker = withoutWorker ? undefined : await runInWorker<Blob>(WORKER, job);
  if (fromWorker) return fromWorker;
  const fromPage = await scaleHere(job).catch(() => undefined);
  withoutWorker ||= !!fromPage;
  return fromPage;
}

async function scaleHere({ file, width, height, outputType, colorSpace }: ScaleJob): Promise<Blob> {
  const bitmap = await createImageBitmap(file, {
    resizeWidth: width,
    resizeHeight: height,
    resizeQuality: 'high',
  });
  const context = new OffscreenCanvas(width, height).getContext('2d', { colorSpace })!;
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return context.canvas.convertToBlob({ type: outputType, quality: QUALITY });
}
