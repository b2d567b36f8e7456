import type { DissolveSize, Point } from 'dissolve-lib/core';
import { parentOf, aspectRatioOf } from 'dissolve-lib/util';

/** In px of the window. */
export interface Rect extends Point, DissolveSize {}

/** The layout of a picture in the page. */
export interface ImageLayout {
  /** The rectangle of the uncropped picture. */
  readonly drawn: Rect;
  /** Its visible part. */
  readonly seen: Rect;
  /** The corner radii of that part, clockwise from the top left, in px. */
  readonly radii: readonly number[];
}

const CORNERS = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'] as const;

/** The element itself if it is a loaded image, or else the largest that it shows. */
export function imageIn(origin: Element | null | undefined): HTMLImageElement | undefined {
  if (!origin?.isConnected) return undefined;
  const all = origin instanceof HTMLImageElement ? [origin] : [...origin.querySelectorAll('img')];
  const isShown = (img: HTMLImageElement): boolean =>
    img.complete &&
    img.naturalWidth > 0 &&
    img.offsetWidth > 0 &&
    getComputedStyle(img).visibility === 'visible';
  // Of two equally large images, prefer the one that is not decorative.
  const weight = (img: HTMLImageElement): number =>
    img.offsetWidth * img.offsetHeight * (img.closest('[aria-hidden=true]') ? 0.5 : 1);
  return all.filter(isShown).sort((a, b) => weight(b) - weight(a))[0];
}

/** `undefined` if nothing of it is in the window. */
export function layoutOf(img: HTMLImageElement): ImageLayout | undefined {
  const box = img.getBoundingClientRect();
  const drawn = drawnRectOf(img);
  let seen = intersect(drawn, box);
  let radii = radiiAt(seen, img);
  for (let outer = parentOf(img); outer && outer !== document.body; outer = parentOf(outer)) {
    const { overflowX, display } = getComputedStyle(outer);
    if (overflowX === 'visible' || display === 'inline' || display === 'contents') continue;
    seen = intersect(seen, outer.getBoundingClientRect());
    radii = radiiAt(seen, outer).map((radius, corner) => Math.max(radius, radii[corner]));
  }
  const inWindow = intersect(seen, windowRect());
  return inWindow.width > 0 && inWindow.height > 0 ? { drawn, seen, radii } : undefined;
}

/** Where `object-fit` and `object-position` put a picture, under any transform that only scales and moves. */
export function drawnRectOf(media: HTMLImageElement | HTMLVideoElement): Rect {
  const box = media.getBoundingClientRect();
  const { objectFit, objectPosition } = getComputedStyle(media);
  const shape = aspectRatioOf(media);
  if (objectFit === 'fill' || !shape) return box;

  const covering = Math.max(box.width, box.height * shape);
  const whole = Math.min(box.width, box.height * shape);
  const natural = (media as HTMLImageElement).naturalWidth ?? whole;
  const width =
    { cover: covering, none: natural, 'scale-down': Math.min(natural, whole) }[objectFit] ?? whole;
  const height = width / shape;
  const [across, down] = objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  return {
    x: box.x + lengthOf(across, box.width - width),
    y: box.y + lengthOf(down, box.height - height),
    width,
    height,
  };
}

export function windowRect(): Rect {
  return { x: 0, y: 0, width: innerWidth, height: innerHeight };
}

export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

/** An element's radii, for those of its corners that are also corners of `seen`. */
function radiiAt(seen: Rect, element: Element): number[] {
  const style = getComputedStyle(element);
  const box = element.getBoundingClientRect();
  return CORNERS.map((corner) => {
    const across = corner.endsWith('Left') ? seen.x - box.left : box.right - seen.x - seen.width;
    const down = corner.startsWith('Top') ? seen.y - box.top : box.bottom - seen.y - seen.height;
    if (Math.max(Math.abs(across), Math.abs(down)) > 2) return 0;
    const radius = lengthOf(style[`border${corner}Radius`].split(' ')[0], box.width);
    return Math.min(radius, seen.width / 2, seen.height / 2);
  });
}

/** A computed length such as `20%`, `4px` or `calc(100% - 4px)`, in px. */
function lengthOf(text: string | undefined = '50%', whole: number): number {
  const terms = text.replaceAll(' ', '').matchAll(/([+-]?[\d.]+(?:e[+-]?\d+)?)(%|px)/g);
  return [...terms].reduce(
    (sum, [, value, unit]) => sum + Number(value) * (unit === '%' ? whole / 100 : 1),
    0,
  );
}
