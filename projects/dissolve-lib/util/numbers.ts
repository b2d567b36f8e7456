export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The `object-position` that keeps a point of a picture in view in a box of any shape. */
export function positionOf(focus: { x: number; y: number } | undefined): string | undefined {
  return focus && `${focus.x * 100}% ${focus.y * 100}%`;
}

/**
 * A picture's width (`x`) and height (`y`) when it just covers its box, in units of that box. Both
 * shapes are width over height.
 */
export function coverOf(pictureShape: number, boxShape: number): { x: number; y: number } {
  return { x: Math.max(1, pictureShape / boxShape), y: Math.max(1, boxShape / pictureShape) };
}

/** Width over height, or `NaN` while that is not known. */
export function aspectRatioOf(
  media: Partial<HTMLImageElement> & Partial<HTMLVideoElement>,
): number {
  return (media.naturalWidth ?? media.videoWidth!) / (media.naturalHeight ?? media.videoHeight!);
}
