import type { Signal, Type } from '@angular/core';
import type { Observable } from 'rxjs';
import type { SlideErrorReason } from './events';
import type { KenBurnsOptions, KenBurnsView, Point } from './ken-burns';
import type { AnyUrl, DissolveFit, Slide } from './slide';
import { DissolveSlideRef } from './slide-ref';

/** In CSS pixels. */
export interface DissolveSize {
  /** From side to side. */
  readonly width: number;
  /** From top to bottom. */
  readonly height: number;
}

/** How much of a slide's interval has passed. Times are in ms. */
export interface DissolveProgress {
  /** Whether the time is running, rather than held. */
  readonly running: boolean;
  /** The whole time of the slide. */
  readonly duration: number;
  /** The time that had passed when this was reported. */
  readonly elapsed: number;
}

/** The timing of a slide, in ms. */
export interface DissolveTiming {
  /** From the `'entering'` state until the slide starts to show. In a sequence, that is one fade. */
  readonly delay: number;
  /** The duration of one fade. */
  readonly fade: number;
  /** How long the slideshow waits for a slide that is due. */
  readonly loadTimeout: number;
  /** Whether another slide is to follow it. */
  readonly hasNext: boolean;
  /** `false` if only the user or the app changes slides. */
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
  /** Whether something opaque fills the box around an uncropped picture. */
  readonly filled?: boolean;
  /** Whether it may paint late, as a video does. A cut then keeps the old slide below for longer. */
  readonly paintsLate?: boolean;
}

/** What is known about a Ken Burns move before its start and end are chosen. */
export interface KenBurnsPlanning {
  /** The picture's width (`x`) and height (`y`) at a zoom of 1, in units of its box. */
  readonly cover: Point;
  /** The options that were given for the move. */
  readonly options: KenBurnsOptions;
  /** How many slides were shown before. */
  readonly turn: number;
  /** The start and end that the library would choose for these options. */
  plan(options: KenBurnsOptions): readonly [from: KenBurnsView, to: KenBurnsView];
}

/** Chooses the start and end of a move. */
export type KenBurnsPlanner = (
  planning: KenBurnsPlanning,
) => readonly [from: KenBurnsView, to: KenBurnsView];

/** The slideshow's playback state and commands, for content that plays, such as a video. */
export interface DissolvePlayback {
  /** The length of the list. */
  readonly count: Signal<number>;
  /** Whether the slideshow is paused, or has finished. */
  readonly stopped: Signal<boolean>;
  /** The times that apply to this slide. */
  timing(): DissolveTiming;
  /** Marks the content as moving, so that the pause button shows even with a single slide. */
  markMoving(): void;
  /** Makes the indicators show this progress instead of the interval's. */
  reportProgress(progress: DissolveProgress | undefined): void;
  /** Pauses or plays the slideshow, as its button does. */
  setPaused(paused: boolean): void;
}

/** How a slide's picture is placed in its box, for a feature that crops, moves or measures it. */
export interface DissolvePictureFraming {
  /** Whether it was server-rendered. It is then visible even while its state is `'cued'`. */
  readonly prerendered: boolean;
  /** Its own `fit`, or the slideshow's. */
  readonly fit: Signal<DissolveFit>;
  /** The resulting CSS `object-fit`. */
  readonly objectFit: Signal<'cover' | 'contain'>;
  /** The picture's CSS `object-position`, if it has a focus. */
  readonly objectPosition: Signal<string | undefined>;
  /** The component that a feature shows in place of the picture, if any. */
  readonly content: Signal<Type<unknown> | undefined>;
  /** The `<img>` once it is decoded, or what was given to `setMedia`. */
  readonly media: Signal<HTMLImageElement | HTMLVideoElement | undefined>;
  /** Whether it has fully loaded. Until then, only its placeholder is visible. */
  readonly loaded: Signal<boolean>;
  /** The existing elements that hold the picture and its placeholder. A feature may transform them. */
  surfaces(): HTMLElement[];
  /** Measures the box. It is `undefined` while that has no size, as on a server. */
  box(): DissolveSize | undefined;
  /**
   * Calls back once the shapes of the media and of the box are known, and whenever either changes.
   * `cover` is as in `KenBurnsPlanning`.
   */
  watchCover(listener: (cover: Point) => void): void;
  /** For content of your own: sets the element whose aspect ratio other features should use. */
  setMedia(media: HTMLImageElement | HTMLVideoElement): void;
  /** Sets the fields that are given, and leaves the others. */
  setFraming(framing: DissolveFraming): void;
  /** Sets the Ken Burns planner for a cropped or an uncropped picture. A crop never shows an edge. */
  aimMove(objectFit: 'cover' | 'contain', planner: KenBurnsPlanner | undefined): void;
}

/** A picture slide, or a feature's content, each time it is shown. Features' components inject it. */
export abstract class DissolvePictureRef<
  S extends { readonly src: AnyUrl } = Slide,
> extends DissolveSlideRef {
  /** The slide as the features have prepared it. */
  abstract readonly slide: Signal<S>;

  /** Its place in the list, from 0. */
  abstract readonly index: Signal<number>;

  /** Aborted when the slide is no longer needed. */
  abstract readonly signal: AbortSignal;

  /** The slide's own element, which fills the box. It is set once that has been rendered. */
  abstract readonly element: HTMLElement;

  /** Runs `work` once the picture is decoded, and delays the slide's transition until it is done. */
  abstract whenDecoded(work: (img: HTMLImageElement) => unknown): void;

  /** Reports a `slideError`, before or after the slide is shown. The slideshow skips the slide. */
  abstract fail(reason?: SlideErrorReason): void;

  /** For a placeholder: reports that it has something to show. */
  abstract standInReady(): void;

  /**
   * Runs the features' `prepare` on another picture of this slide. It emits once, synchronously if
   * they all answer synchronously.
   */
  abstract prepare(slide: Slide, use: 'thumbnail' | 'zoom', box?: DissolveSize): Observable<Slide>;

  /** For content that plays. */
  abstract readonly playback: DissolvePlayback;

  /** For a feature that crops, moves or measures the picture. */
  abstract readonly framing: DissolvePictureFraming;
}
