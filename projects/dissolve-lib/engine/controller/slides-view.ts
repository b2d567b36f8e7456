import type { DissolveProgress } from 'dissolve-lib/core';

/** What a slideshow, or a service's boxes, can tell the parts that steer them. */
export interface SlidesView {
  /** Whether a slideshow has anything to pause. It reads signals. */
  pausable?(): boolean;
  /** The elements round a service's tracks. */
  boxes?(): readonly HTMLElement[];
  /** The progress of a clip that sets its slide's time. It reads signals. */
  clipProgress(): DissolveProgress | undefined;
  /** Whether the visible slide, or the next, is still loading. It reads signals. */
  downloading(): boolean;
  /** In ms. */
  loadTimeout(): number;
  /** The elements of the visible or incoming slide. */
  currentElements(): readonly HTMLElement[];
}
