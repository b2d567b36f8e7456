import { check, checkChoice, checkList, checkTime } from '../private/base/checks';
import { isPlain } from '../private/base/identity';
import { srcOf, urlOf } from '../private/base/url';
import {
  checkKenBurns,
  checkPoint,
  type KenBurnsOptions,
  type Point,
} from '../private/camera/options';

/**
 * A string, or Angular's `SafeUrl`. A union of the two could not be read as a string, which nearly
 * every app does; write `Slide<string>` or `Slide<SafeUrl>` to have the compiler hold you to one.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type AnyUrl = any;

export const FITS = ['cover', 'contain', 'blur', 'auto'] as const;

/** How a picture takes to its box. `'blur'` and `'auto'` need `withBlurredFill()`. */
export type DissolveFit = (typeof FITS)[number];

/** One `<source>` row of a `<picture>`. */
export interface SlideSource<Url = AnyUrl> {
  readonly srcset: Url;
  readonly media?: string;
  readonly type?: string;
  readonly sizes?: string;
}

/** A picture slide. A plain URL stands for `{ src }`. */
export interface Slide<Url = AnyUrl> {
  readonly src: Url;
  /** Default: none, which marks the picture as decoration. */
  readonly alt?: string;
  readonly caption?: string;
  readonly srcset?: Url;
  readonly sizes?: string;
  /** Other formats or crops. The first that matches is shown. */
  readonly sources?: readonly SlideSource<Url>[];
  /** The point that stays in view at any box shape, and that Ken Burns moves toward. */
  readonly focus?: Point;
  /** Options laid over the slideshow's own, or `false` for a still picture. */
  readonly kenBurns?: KenBurnsOptions | boolean;
  /** How long this slide rests, in ms. Default: the slideshow's `interval`. */
  readonly interval?: number;
  /** Whether the picture has no transparent parts. Default: `true` for a URL that names a JPEG. */
  readonly opaque?: boolean;
  /** Default: the slideshow's `fit`. */
  readonly fit?: DissolveFit;
  /** As on `<img>`. */
  readonly crossOrigin?: 'anonymous' | 'use-credentials' | '';
  /** As on `<img>`. */
  readonly referrerPolicy?: ReferrerPolicy;
  /** A small picture for `<dissolve-thumbnails>`. */
  readonly thumbnail?: Url;
}

/** Reads any item as a slide. With a template an item can be anything, so any field may be amiss. */
export function asSlide(item: unknown): Partial<Slide> {
  return urlOf(item) ? { src: item } : (item ?? {});
}

/** Leaves `kenBurns` to whoever plays it, so that the others do not carry its checks. */
export function checkSlide(item: unknown, index: number): void {
  const name = `slides[${index}]`;
  const { sources, interval, focus, fit } = asSlide(item);
  check(srcOf(item), name, item, 'a URL or an object with a src');
  checkList(`${name}.sources`, sources);
  checkTime(`${name}.interval`, interval ?? 0);
  checkPoint(`${name}.focus`, focus);
  checkChoice(`${name}.fit`, fit ?? 'cover', FITS);
}

export function isVideo(item: unknown): boolean {
  const named = /^data:video|^[^?#]*\.(mp4|m4v|webm|mov|ogv)($|[?#])/i;
  return (item as { type?: string } | undefined)?.type === 'video' || named.test(srcOf(item) ?? '');
}

export function needsFill(fit: DissolveFit): boolean {
  return fit === 'blur' || fit === 'auto';
}

export function isJpeg(url: string): boolean {
  return /^data:image\/jpeg|\.jpe?g($|[?#])/i.test(url);
}

/** An item that was sent anew, but with the addresses of the one whose picture has been loaded. */
export function withAddressesOf<T>(loaded: T, item: T): T {
  if (srcOf(item) === srcOf(loaded)) return item;
  if (!isPlain(item)) return loaded;
  const { src, srcset, sources, poster, tracks } = loaded as Record<string, unknown>;
  return { ...item, src, srcset, sources, poster, tracks };
}

/** The move of one slide, given the slideshow's own options. */
export function moveOf(
  { kenBurns, focus }: Partial<Slide>,
  shared: KenBurnsOptions | false,
): KenBurnsOptions | false {
  const own = checkKenBurns(kenBurns ?? !!shared);
  return own && { ...shared, ...(focus && { focus }), ...own };
}
