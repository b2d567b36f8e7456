import type { DissolveProgress } from 'dissolve-lib/core';
import type { DragFollower, FadePreview } from './drag-follower';

/** What a slideshow, or a service's boxes, can tell the parts that steer them. */
export interface SlidesView {
  /** Set if a drag moves the slides sideways, in place of fading them. */
  readonly follower?: DragFollower;
  /** Whether a slideshow has anything to pause. It reads signals. */
  pausable?(): boolean;
  /** The elements round a service's tracks. */
  boxes?(): readonly HTMLElement[];
  /** The progress of a clip that sets its slide's time. It reads signals. */
  clipProgress(): DissolveProgress | undefined;
  /** Whether the visible slide, or the next, is still loading. It reads signals. */
  downloading(): boolean;
  /** Call it when the next slide has loaded. It returns `undefined` if no fade can be held just now. */
  previewFade(): FadePreview | undefined;
  /** In ms. */
  loadTimeout(): number;
  /** The elements of the visible or incoming slide. */
  currentElements(): readonly HTMLElement[];
}
