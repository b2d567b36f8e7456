import { urlOf } from 'dissolve-lib/util';
import type { KenBurnsOptions, Point } from './ken-burns';

/**
 * A string, or Angular's `SafeUrl`. It is `any` because nearly every app reads it as a string,
 * which a union would forbid. Write `Slide<string>` or `Slide<SafeUrl>` for a strict type.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type AnyUrl = any;

/** How a picture is fitted to its box. `'blur'` and `'auto'` need `withBlurredFill()`. */
export type DissolveFit = 'cover' | 'contain' | 'blur' | 'auto';

/** One `<source>` row of a `<picture>`. */
export interface SlideSource<Url = AnyUrl> {
  /** The files, as on `<source>`. */
  readonly srcset: Url;
  /** The media query under which it is used. */
  readonly media?: string;
  /** The files' MIME type, such as `'image/avif'`. */
  readonly type?: string;
  /** The width on the page, as on `<source>`. */
  readonly sizes?: string;
}

/** A picture slide. A plain URL is short for `{ src }`. */
export interface Slide<Url = AnyUrl> {
  /** The URL. */
  readonly src: Url;
  /** Describes the picture. Default: none, which marks it as decoration. */
  readonly alt?: string;
  /** Plain text, shown over the picture. */
  readonly caption?: string;
  /** In px. With `height`, it reserves the space of a `<dissolve-image>` before the picture loads. */
  readonly width?: number;
  /** In px. */
  readonly height?: number;
  /** As on `<img>`. */
  readonly srcset?: Url;
  /** As on `<img>`. */
  readonly sizes?: string;
  /** Other formats or crops. The first that matches is shown. */
  readonly sources?: readonly SlideSource<Url>[];
  /** The point that stays in view at any box shape, and that Ken Burns moves toward. */
  readonly focus?: Point;
  /** Options that override the slideshow's, or `false` for a still picture. */
  readonly kenBurns?: KenBurnsOptions | boolean;
  /** How long this slide stays, in ms. Default: the slideshow's `interval`. */
  readonly interval?: number;
  /** Whether the picture has no transparent parts, which makes its fade cheaper. Default: `true` for a URL that names a JPEG. */
  readonly opaque?: boolean;
  /** How it is placed in the box. Default: the slideshow's `fit`. */
  readonly fit?: DissolveFit;
  /** As on `<img>`. */
  readonly crossOrigin?: 'anonymous' | 'use-credentials' | '';
  /** As on `<img>`. */
  readonly referrerPolicy?: ReferrerPolicy;
  /** A small picture for `<dissolve-thumbnails>`. */
  readonly thumbnail?: Url;
  /** A tiny picture, usually a `data:` URL, for `withPlaceholders()`. */
  readonly placeholder?: Url;
  /** A larger picture for `zoomable` and the viewer. Default: the widest of `srcset`. */
  readonly zoomSrc?: Url;
}

/** Reads any item as a slide. With a template an item can be anything, so any field may be invalid. */
export function asSlide(item: unknown): Partial<Slide> {
  return urlOf(item) ? { src: item } : (item ?? {});
}
