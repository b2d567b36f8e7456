import type { Type } from '@angular/core';
import type { Observable } from 'rxjs';
import type { DissolvePictureRef } from './picture-ref';
import type { DissolveFit, Slide } from './slide';

/** What a slide is prepared for. */
export interface DissolvePrepareContext {
  readonly use: 'slide' | 'thumbnail' | 'zoom';
  /** Of the box, in device pixels. Not known on a server, nor for what a server has rendered. */
  readonly width?: number;
  readonly height?: number;
  /** How the picture will take to its box. */
  readonly fit: DissolveFit;
  /** How far Ken Burns will zoom into it; 1 for a still picture. */
  readonly zoom: number;
  /** The shape that the box has unless CSS gives it another, as width over height. */
  readonly aspectRatio?: number;
  /** Aborted when this appearance is given up. */
  readonly signal: AbortSignal;
  /** Set for a second try, which leaves out the `optional` features. */
  readonly plain?: boolean;
  /** Says that the result is made for a box of this size. If the box grows, the slide is prepared again. */
  dependsOnSize?(): void;
}

/** Another slide, or nothing for no change. */
export type PreparedSlide = Slide | null | undefined | void;

/** A component for a slide, or nothing. It can inject `DissolvePictureRef`. */
export type SlideComponent = Type<unknown> | false | null | undefined | void;

/** What `withVideo()` and its like return, for `provideDissolve`. Anyone can write one. */
export interface DissolveFeature {
  /** Its name. One provided further in takes the place of one with the same name. */
  readonly feature: string;
  /**
   * Says that `prepare` only improves a picture. If it fails, or what it gives does not load, the slide
   * is tried without it. Default: `false`.
   */
  readonly optional?: boolean;
  /**
   * Gives the slide to show in place of the app's. It runs in an injection context, once for each
   * appearance, before anything is fetched. A failure, or `loadTimeout`, is a `slideError`.
   */
  prepare?(
    slide: Slide,
    context: DissolvePrepareContext,
  ): PreparedSlide | PromiseLike<PreparedSlide> | Observable<PreparedSlide>;
  /** What to show in place of the picture. The first feature that gives one wins. */
  contentFor?(slide: DissolvePictureRef): SlideComponent;
  /** What to add to the slide. */
  viewFor?(slide: DissolvePictureRef): SlideComponent;
  /**
   * What to show while someone is waiting for the picture. It is rendered even before the slide is
   * prepared, and calls `standInReady()`. The first feature that gives one wins.
   */
  standInFor?(slide: DissolvePictureRef): SlideComponent;
  /** What to show for a slide that has failed, which is then not passed over. The first wins. */
  errorFor?(slide: DissolvePictureRef): SlideComponent;
}
