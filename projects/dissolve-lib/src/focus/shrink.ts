/** A picture squeezed into a square. Only from a file does a browser decode off the main thread. */
export async function shrink(img: HTMLImageElement, side: number): Promise<CanvasImageSource> {
  const response = await fetch(img.currentSrc, {
    cache: 'force-cache',
    credentials: img.crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
    referrerPolicy: img.referrerPolicy as ReferrerPolicy,
  });
  const file = await response.blob();
  if (file.type.includes('svg')) return img;

  const frame = await decodeSmall(file, side).catch(() => undefined);
  return createImageBitmap(frame ?? file, { resizeWidth: side, resizeHeight: side }).finally(() =>
    frame?.close(),
  );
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
