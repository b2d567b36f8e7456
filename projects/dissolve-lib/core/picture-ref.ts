import type { Signal, Type } from '@angular/core';
import type { Observable } from 'rxjs';
import type { SlideErrorReason } from './events';
import type { KenBurnsOptions, KenBurnsView, Point } from './ken-burns';
import type { AnyUrl, DissolveFit, Slide } from './slide';
import { DissolveSlideRef } from './slide-ref';

/** In CSS pixels. */
export interface DissolveSize {
  readonly width: number;
  readonly height: number;
}

/** How far a slide is through its time. Times are in ms. */
export interface DissolveProgress {
  readonly running: boolean;
  readonly duration: number;
  readonly elapsed: number;
}

/** The times round a slide, in ms. */
export interface DissolveTiming {
  /** From its `'entering'` until it starts to show, which in a sequence is one fade. */
  readonly delay: number;
  /** Of one fade. */
  readonly fade: number;
  readonly loadTimeout: number;
  /** Whether another slide is to follow it. */
  readonly hasNext: boolean;
  /** `false` in a show that only the visitor or the app steps. */
  readonly autoplay?: boolean;
}

/** What a feature has found out about a picture. The slide's own `focus` and `opaque` win. */
export interface DissolveFraming {
  /** Under `fit="auto"`: whether it may be cropped. */
  readonly crop?: boolean;
  /** The `object-position` of a cropped picture, from 0 to 1. */
  readonly position?: Point;
  /** Whether it has no transparent parts. */
  readonly opaque?: boolean;
  /** Whether something opaque fills the box round a whole picture. */
  readonly filled?: boolean;
  /** Whether its pixels may come after its element, as a clip's do. After a cut, the old slide then stays longer beneath. */
  readonly paintsLate?: boolean;
}

/** What there is to know about a Ken Burns move before its two ends are chosen. */
export interface KenBurnsPlanning {
  /** The picture's width (`x`) and height (`y`) at a zoom of 1, in units of its box. */
  readonly cover: Point;
  readonly options: KenBurnsOptions;
  /** How many slides were shown before. */
  readonly turn: number;
  /** The two ends that the library would choose for some options. */
  plan(options: KenBurnsOptions): readonly [from: KenBurnsView, to: KenBurnsView];
}

/** Chooses the two ends of a move. */
export type KenBurnsPlanner = (
  planning: KenBurnsPlanning,
) => readonly [from: KenBurnsView, to: KenBurnsView];

/** A slide's part in the show's time, for content that plays, as a clip does. */
export interface DissolvePlayback {
  /** The length of the list. */
  readonly count: Signal<number>;
  /** Whether the show is paused, or has finished. */
  readonly stopped: Signal<boolean>;
  timing(): DissolveTiming;
  /** Says that it moves by itself, so that even an only slide gets a pause button. */
  markMoving(): void;
  /** Has the indicators show this in place of the progress of the rest. */
  reportProgress(progress: DissolveProgress | undefined): void;
  /** Pauses the show, or lets it play, as its button does. */
  setPaused(paused: boolean): void;
}

/** How a slide's picture lies in its box, for a feature that crops, moves or measures it. */
export interface DissolvePictureFraming {
  /** Whether a server's HTML has shown it. Then it is in view though its state is `'cued'`. */
  readonly prerendered: boolean;
  /** Its own `fit`, or the slideshow's. */
  readonly fit: Signal<DissolveFit>;
  /** What that comes to in CSS. */
  readonly objectFit: Signal<'cover' | 'contain'>;
  readonly objectPosition: Signal<string | undefined>;
  /** The component that a feature shows in place of the picture, if any. */
  readonly content: Signal<Type<unknown> | undefined>;
  /** The `<img>` once it is decoded, or what was given to `setMedia`. */
  readonly media: Signal<HTMLImageElement | HTMLVideoElement | undefined>;
  /** Whether all of it has loaded. Until then, it is in view only through its stand-in. */
  readonly loaded: Signal<boolean>;
  /** The elements that hold the picture and its stand-in, as far as they are there. A feature may transform them. */
  surfaces(): HTMLElement[];
  /** Measures the box. It is `undefined` while that has no size, as on a server. */
  box(): DissolveSize | undefined;
  /**
   * Calls back once the shapes of the media and of the box are known, and whenever either changes.
   * `cover` is as in `KenBurnsPlanning`.
   */
  watchCover(listener: (cover: Point) => void): void;
  /** For content of your own: names the element whose shape other features should go by. */
  setMedia(media: HTMLImageElement | HTMLVideoElement): void;
  /** Sets the fields that are given, and leaves the others. */
  setFraming(framing: DissolveFraming): void;
  /** Aims Ken Burns for a picture that is cropped, or one that is whole. A crop never shows an edge. */
  aimMove(objectFit: 'cover' | 'contain', planner: KenBurnsPlanner | undefined): void;
}

/** One appearance of a picture slide, or of what a feature shows in its place. Features' components inject it. */
export abstract class DissolvePictureRef<
  S extends { readonly src: AnyUrl } = Slide,
> extends DissolveSlideRef {
  /** The slide as the features have prepared it. */
  abstract readonly slide: Signal<S>;

  /** Its place in the list, from 0. */
  abstract readonly index: Signal<number>;

  /** Aborted when this appearance is given up. */
  abstract readonly signal: AbortSignal;

  /** The slide's own element, which fills the box. It is set once that has been rendered. */
  abstract readonly element: HTMLElement;

  /** Runs `work` once the picture is decoded, and keeps the slide from coming in until it is done. */
  abstract whenDecoded(work: (img: HTMLImageElement) => unknown): void;

  /** Reports a `slideError`, before it comes in or after. The show goes on without it. */
  abstract fail(reason?: SlideErrorReason): void;

  /** For a stand-in: says that it has something to show. */
  abstract standInReady(): void;

  /**
   * Takes another picture that belongs to this appearance through the features' `prepare`. It emits
   * once, and at once if they all answer at once.
   */
  abstract prepare(slide: Slide, use: 'thumbnail' | 'zoom', box?: DissolveSize): Observable<Slide>;

  /** For content that plays. */
  get playback(): DissolvePlayback {
    return this;
  }

  /** For a feature that crops, moves or measures the picture. */
  get framing(): DissolvePictureFraming {
    return this;
  }

  /** @deprecated Use `playback.count`. */
  abstract readonly count: Signal<number>;
  /** @deprecated Use `playback.stopped`. */
  abstract readonly stopped: Signal<boolean>;
  /** @deprecated Use `framing.prerendered`. */
  abstract readonly prerendered: boolean;
  /** @deprecated Use `framing.fit`. */
  abstract readonly fit: Signal<DissolveFit>;
  /** @deprecated Use `framing.objectFit`. */
  abstract readonly objectFit: Signal<'cover' | 'contain'>;
  /** @deprecated Use `framing.objectPosition`. */
  abstract readonly objectPosition: Signal<string | undefined>;
  /** @deprecated Use `framing.content`. */
  abstract readonly content: Signal<Type<unknown> | undefined>;
  /** @deprecated Use `framing.media`. */
  abstract readonly media: Signal<HTMLImageElement | HTMLVideoElement | undefined>;
  /** @deprecated Use `framing.loaded`. */
  abstract readonly loaded: Signal<boolean>;
  /** @deprecated Use `framing.surfaces`. */
  abstract surfaces(): HTMLElement[];
  /** @deprecated Use `framing.box`. */
  abstract box(): DissolveSize | undefined;
  /** @deprecated Use `framing.watchCover`. */
  abstract watchCover(listener: (cover: Point) => void): void;
  /** @deprecated Use `framing.setMedia`. */
  abstract setMedia(media: HTMLImageElement | HTMLVideoElement): void;
  /** @deprecated Use `framing.setFraming`. */
  abstract setFraming(framing: DissolveFraming): void;
  /** @deprecated Use `framing.aimMove`. */
  abstract aimMove(objectFit: 'cover' | 'contain', planner: KenBurnsPlanner | undefined): void;
  /** @deprecated Use `playback.timing`. */
  abstract timing(): DissolveTiming;
  /** @deprecated Use `playback.markMoving`. */
  abstract markMoving(): void;
  /** @deprecated Use `playback.reportProgress`. */
  abstract reportProgress(progress: DissolveProgress | undefined): void;
  /** @deprecated Use `playback.setPaused`. */
  abstract setPaused(paused: boolean): void;
}
