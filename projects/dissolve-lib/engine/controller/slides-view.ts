import type { DissolveProgress } from 'dissolve-lib/core';

/** What a slideshow, or a service's boxes, can tell the parts that steer them. */
export interface SlidesView {
  /** The progress of a clip that sets its slide's time. It reads signals. */
  clipProgress(): DissolveProgress | undefined;
  /** Whether the visible slide, or the next, is still loading. It reads signals. */
  downloading(): boolean;
  /** In ms. */
  loadTimeout(): number;
  /** The elements of the visible or incoming slide. */
  currentElements(): readonly HTMLElement[];
}
