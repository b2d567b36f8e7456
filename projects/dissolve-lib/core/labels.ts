import { InjectionToken } from '@angular/core';

/** The strings that the components show or speak. Slides are numbered from 1. */
export interface DissolveLabels {
  /** The pause button, while it plays. Default: `'Pause slideshow'`. */
  readonly pause: string;
  /** The pause button, while it is paused. Default: `'Play slideshow'`. */
  readonly play: string;
  /** The button that steps back. Default: `'Previous slide'`. */
  readonly previous: string;
  /** The button that steps on. Default: `'Next slide'`. */
  readonly next: string;
  /** The role description of the slideshow. Default: `'carousel'`. */
  readonly carousel: string;
  /** The role description of a slide. Default: `'slide'`. */
  readonly slide: string;
  /** The name of the group of indicators. Default: `'Choose a slide'`. */
  readonly picker: string;
  /** The name of a slide. Default: `'3 of 10'`. */
  readonly position: (number: number, count: number) => string;
  /** The name of an indicator. Default: `'Go to slide 3'`. */
  readonly goTo: (number: number, count: number) => string;
  /** The name of `<dissolve-thumbnails>`. Default: `picker`. */
  readonly thumbnails?: string;
  /** A kiosk's button. Default: `'Full screen'`. */
  readonly fullScreen?: string;
  /** The kiosk's button, in full screen. Default: `'Exit full screen'`. */
  readonly exitFullScreen?: string;
  /** The button of `zoomable` and of the viewer. Default: `'Zoom in'`. */
  readonly zoomIn?: string;
  /** The zoom's button, while zoomed in. Default: `'Zoom out'`. */
  readonly zoomOut?: string;
  /** The name of the viewer. Default: `'Picture viewer'`. */
  readonly viewer?: string;
  /** The viewer's close button. Default: `'Close'`. */
  readonly close?: string;
  /** The viewer's counter. Default: `'3 / 12'`. */
  readonly counter?: (number: number, count: number) => string;
  /** The viewer's message for a broken picture. Default: `'This picture could not be loaded.'`. */
  readonly broken?: string;
}

export const ENGLISH: DissolveLabels = {
  pause: 'Pause slideshow',
  play: 'Play slideshow',
  previous: 'Previous slide',
  next: 'Next slide',
  carousel: 'carousel',
  slide: 'slide',
  picker: 'Choose a slide',
  position: (number, count) => `${number} of ${count}`,
  goTo: (number) => `Go to slide ${number}`,
};

/** The default strings, merged with those given to `provideDissolve`. */
export const DISSOLVE_LABELS = /* @__PURE__ */ new InjectionToken<DissolveLabels>(
  'DISSOLVE_LABELS',
  {
    factory: () => ENGLISH,
  },
);
