import type { AnyUrl, DissolveFit, Point } from 'dissolve-lib/core';

/** One file of a clip. The first that the browser can play is used. */
export interface VideoSource<Url = AnyUrl> {
  /** The URL of the file. */
  readonly src: Url;
  /** A MIME type, such as `'video/webm; codecs=vp9'`. */
  readonly type?: string;
  /** A media query. */
  readonly media?: string;
}

/** One `<track>` element. */
export interface VideoTrack<Url = AnyUrl> {
  /** The URL of the WebVTT file. */
  readonly src: Url;
  /** Such as `'subtitles'` or `'captions'`. */
  readonly kind?: string;
  /** The language of the text, such as `'en'`. */
  readonly srclang?: string;
  /** Its name in the browser's menu of tracks. */
  readonly label?: string;
  /** Whether it is on from the start. */
  readonly default?: boolean;
}

/** A clip. It needs `withVideo()`. A plain URL that names a video file stands for `{ src }`. */
export interface VideoSlide<Url = AnyUrl> {
  /** The URL of the clip. */
  readonly src: Url;
  /** Needed only if `src` does not name a video file. */
  readonly type?: 'video';
  /** Shown by a server, and until the clip has started. */
  readonly poster?: Url;
  /** Tried before `src`. */
  readonly sources?: readonly VideoSource<Url>[];
  /** Subtitles and other timed text. */
  readonly tracks?: readonly VideoTrack<Url>[];
  /** Whether it plays without sound. Default: `true`. */
  readonly muted?: boolean;
  /** Shows the browser's own controls. The user may then play it in a paused slideshow. */
  readonly controls?: boolean;
  /** Describes the clip to a screen reader. */
  readonly alt?: string;
  /** Plain text, shown over the clip. */
  readonly caption?: string;
  /** The point that stays in view at any box shape. */
  readonly focus?: Point;
  /** Its own interval, in ms, which cuts a long clip short or loops a short one. */
  readonly interval?: number;
  /** How it is placed in the box. Default: the slideshow's `fit`. */
  readonly fit?: DissolveFit;
  /** Set it to `false` for a clip with transparent parts. */
  readonly opaque?: boolean;
  /** As on `<video>`; tracks from another origin need it. */
  readonly crossOrigin?: 'anonymous' | 'use-credentials' | '';
  /** A small picture for `<dissolve-thumbnails>`. Default: the poster. */
  readonly thumbnail?: Url;
  /** A tiny picture for `withPlaceholders()`. */
  readonly placeholder?: Url;
}
