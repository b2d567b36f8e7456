import type { Type } from '@angular/core';
import type { Observable } from 'rxjs';
import type { DissolvePictureRef } from './picture-ref';
import type { DissolveFit, Slide } from './slide';

/** What a slide is prepared for. */
export interface DissolvePrepareContext {
  /** Where the picture will be shown. */
  readonly use: 'slide' | 'thumbnail' | 'zoom';
  /** Of the box, in device pixels. Not known on a server, nor for what a server has rendered. */
  readonly width?: number;
  /** The height that goes with `width`. */
  readonly height?: number;
  /** Where the box cannot be measured, the width that the app has given it, in CSS pixels. */
  readonly cssWidth?: number;
  /** How the picture will be fitted to its box. */
  readonly fit: DissolveFit;
  /** How far Ken Burns will zoom into it; 1 for a still picture. */
  readonly zoom: number;
  /** The shape that the box has unless CSS gives it another, as width over height. */
  readonly aspectRatio?: number;
  /** Aborted when the slide is no longer needed. */
  readonly signal: AbortSignal;
  /** Set on a retry, which skips the `optional` features. */
  readonly plain?: boolean;
  /** Call it if the result is made for this box size. If the box grows, the slide is prepared again. */
  dependsOnSize?(): void;
}

/** Another slide, or nothing for no change. */
export type PreparedSlide = Slide | null | undefined | void;

/** A component for a slide, or nothing. It can inject `DissolvePictureRef`. */
export type SlideComponent = Type<unknown> | false | null | undefined | void;

/** What `withVideo()` and its like return, for `provideDissolve`. Anyone can write one. */
export interface DissolveFeature {
  /** Its name. A feature in a child injector replaces one with the same name. */
  readonly feature: string;
  /**
   * Set it if `prepare` only improves a picture. If it fails, or its result does not load, the
   * slide is tried without it. Default: `false`.
   */
  readonly optional?: boolean;
  /**
   * Returns the slide to show instead of the app's. It runs in an injection context, each time the
   * slide is shown, before anything is fetched. A failure, or `loadTimeout`, is a `slideError`.
   */
  prepare?(
    slide: Slide,
    context: DissolvePrepareContext,
  ): PreparedSlide | PromiseLike<PreparedSlide> | Observable<PreparedSlide>;
  /** A component to show instead of the picture. The first feature that returns one wins. */
  contentFor?(slide: DissolvePictureRef): SlideComponent;
  /** A component to add to the slide. */
  viewFor?(slide: DissolvePictureRef): SlideComponent;
  /**
   * A placeholder to show while the user waits for the picture. It is rendered even before the
   * slide is prepared, and calls `standInReady()`. The first feature that returns one wins.
   */
  standInFor?(slide: DissolvePictureRef): SlideComponent;
  /** What to show for a slide that has failed, which is then not skipped. The first wins. */
  errorFor?(slide: DissolvePictureRef): SlideComponent;
}
