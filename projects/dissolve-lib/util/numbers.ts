export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The `object-position` that keeps a point of an image visible in a box of any shape. */
export function positionOf(focus: { x: number; y: number } | undefined): string | undefined {
  return focus && `${focus.x * 100}% ${focus.y * 100}%`;
}

/**
 * An image's width (`x`) and height (`y`) when it just covers its box, in units of that box. Both
 * ratios are width over height.
 */
export function coverOf(imageRatio: number, boxRatio: number): { x: number; y: number } {
  return { x: Math.max(1, imageRatio / boxRatio), y: Math.max(1, boxRatio / imageRatio) };
}

/** Width over height, or `NaN` while that is not known. */
export function aspectRatioOf(
  media: Partial<HTMLImageElement> & Partial<HTMLVideoElement>,
): number {
  return (media.naturalWidth ?? media.videoWidth!) / (media.naturalHeight ?? media.videoHeight!);
}
