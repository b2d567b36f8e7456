import { checkKenBurns, checkPoint, type KenBurnsOptions, type Point } from '../ken-burns/options';
import { check, checkList, checkTime } from '../checks/checks';

/** One `<source>` row of a `<picture>`. */
export interface SlideSource {
  readonly srcset: string;
  readonly media?: string;
  readonly type?: string;
  readonly sizes?: string;
}

/** A picture slide. A plain URL stands for `{ src }`. */
export interface Slide {
  readonly src: string;
  /** Default: none, which marks the picture as decoration. */
  readonly alt?: string;
  readonly caption?: string;
  readonly srcset?: string;
  readonly sizes?: string;
  /** Other formats or crops. The first that matches is shown. */
  readonly sources?: readonly SlideSource[];
  /** The point that stays in view at any box shape, and that Ken Burns moves toward. */
  readonly focus?: Point;
  /** Options laid over the slideshow's own, or `false` for a still picture. */
  readonly kenBurns?: KenBurnsOptions | boolean;
  /** How long this slide rests, in ms. Default: the slideshow's `interval`. */
  readonly interval?: number;
  /** Whether the picture has no transparent parts. Default: `true` for a URL that names a JPEG. */
  readonly opaque?: boolean;
}

/** Reads any item as a slide. With a template an item can be anything, so any field may be amiss. */
export function asSlide(item: unknown): Partial<Slide> {
  return typeof item === 'string' ? { src: item } : (item ?? {});
}

export function checkSlide(item: unknown, index: number): void {
  const name = `slides[${index}]`;
  const { src, sources, interval, focus, kenBurns } = asSlide(item);
  check(typeof src === 'string' && src, name, item, 'a URL or an object with a src');
  checkList(`${name}.sources`, sources);
  checkTime(`${name}.interval`, interval ?? 0);
  checkPoint(`${name}.focus`, focus);
  checkKenBurns(kenBurns);
}

/** Whether two items show the same thing, as they do when a list has been fetched again. */
export function sameSlide(a: unknown, b: unknown): boolean {
  const { src } = asSlide(a);
  return Object.is(a, b) || (!!src && src === asSlide(b).src);
}

/** The move of one slide, given the slideshow's own options. */
export function moveOf(
  { kenBurns, focus }: Partial<Slide>,
  shared: KenBurnsOptions | false,
): KenBurnsOptions | false {
  const own = checkKenBurns(kenBurns ?? !!shared);
  return own && { ...shared, ...(focus && { focus }), ...own };
}
