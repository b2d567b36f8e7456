import { MediaBlocker } from 'dissolve-lib/engine/layers';
import { type ContentLoad, isMainContent, whenLoaded } from 'dissolve-lib/engine/loading';
import { TRACK_CLASSES, type TrackName } from 'dissolve-lib/engine/slides';
import { moveFocusOut } from 'dissolve-lib/util';
import type { TrackState } from '../track';
import { AutoplayClips } from './autoplay-clips';
import { reloadStaleMedia } from './reused-media';

const IDLE_CLASSES = ['da-visible', 'da-invisible', 'da-shown', 'da-hidden'];

/** For each box, the element of the `[dissolveCarousel]` round it that plays its service. */
export const carouselsOfBoxes = /* @__PURE__ */ new WeakMap<
  Element,
  () => HTMLElement | undefined
>();

let markerCount = 0;

/**
 * The elements that are bound to one track's `klass`. Each state gets a unique class, so finding
 * that class also proves that the app has rendered the state.
 */
export class TrackElements {
  state: TrackState<unknown> | undefined;
  elements: HTMLElement[] = [];
  /** The elements that the last `find` saw for the first time. */
  added: HTMLElement[] = [];

  readonly #name: TrackName;
  readonly #blockers = new Map<HTMLElement, MediaBlocker>();
  readonly #clips = new AutoplayClips();
  /** The state for which its clips were last stopped, while the service is paused. */
  #stoppedFor: string | undefined;
  #marker = '';
  /** The class by which `elements` were found. */
  #foundBy = '';

  constructor(name: TrackName) {
    this.#name = name;
  }

  /** The server writes no marker class, since its number would mean another track in the browser. */
  get classes(): string {
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    return `da-track ${TRACK_CLASSES[this.#name]}${onServer ? '' : ` ${this.#marker}`}`;
  }

  /** Returns whether the state has changed. */
  setState(state: TrackState<unknown>): boolean {
    const differs = state.klass !== this.state?.klass || state.appearance !== this.state.appearance;
    if (differs) this.#marker = `da-look-${++markerCount}`;
    this.state = state;
    return differs;
  }

  /** Whether its elements still have the classes of an earlier state. */
  get stale(): boolean {
    const isStale = (element: Element): boolean =>
      element.isConnected &&
      element.classList.contains(this.#foundBy) &&
      !element.classList.contains(this.#marker);
    return this.elements.some(isStale);
  }

  find(boxes: readonly HTMLElement[]): void {
    const all = new Set(
      boxes.flatMap((box) => [...box.querySelectorAll<HTMLElement>(`.${this.#marker}`)]),
    );
    // A nested element fades with its ancestor.
    const found = [...all].filter((one) => !one.parentElement?.closest(`.${this.#marker}`));
    this.added = found.filter((one) => !this.elements.includes(one));
    this.elements = found;
    this.#foundBy = this.#marker;
    // Hydration keeps the server's classes, even if the service's state has changed since.
    const stale = IDLE_CLASSES.filter((name) => name !== this.state!.klass);
    for (const { classList } of this.added) classList.remove(...stale);
  }

  /** A track that is not in view gets no focus or pointer events, and a hidden one plays no media. */
  applyRole(role = this.state!.role): void {
    for (const [element, blocker] of this.#blockers) {
      if (!this.elements.includes(element)) blocker.destroy();
      else if (role !== 'hidden') blocker.release();
      else continue;
      this.#blockers.delete(element);
    }
    for (const element of this.elements) {
      if (role !== 'shown') moveFocusOut(focusKeeperOf(boxOf(element)), element);
      element.toggleAttribute('inert', role !== 'shown');
      if (role !== 'hidden' || this.#blockers.has(element)) continue;
      this.#blockers.set(element, new MediaBlocker(element));
    }
  }

  /** Each appearance is stopped only once, so that the user may start its clip by hand. */
  applyPause(paused: boolean): void {
    if (this.state!.role === 'hidden') return;
    if (!paused) this.#clips.resume();
    else if (this.#stoppedFor !== this.#foundBy || this.added.length)
      this.#clips.stop(this.elements);
    this.#stoppedFor = paused ? this.#foundBy : undefined;
  }

  /** Starts to wait for the images and videos of its elements. */
  load(): ContentLoad {
    this.elements.forEach(reloadStaleMedia);
    return whenLoaded(this.elements, {
      hidden: this.state!.role === 'hidden',
      isMain: isMainContent,
    });
  }

  /** The app's CSS `transition` would animate an instant change, or show the previous background. */
  skipTransitions(): void {
    for (const element of this.elements) {
      for (const animation of element.getAnimations({ subtree: true })) {
        const { target } = animation.effect as KeyframeEffect;
        const ours = target === element ? /^(opacity|visibility|background)/ : /^background-image/;
        if (ours.test((animation as CSSTransition).transitionProperty ?? '')) animation.finish();
      }
    }
  }

  /** Restores its elements and forgets them. */
  reset(): void {
    for (const blocker of this.#blockers.values()) blocker.destroy();
    this.#blockers.clear();
    this.elements = [];
  }
}

export function boxOf(track: Element): HTMLElement {
  return track.parentElement!.closest('.dissolve-tracks')!;
}

/** A box's own carousel has a name for a screen reader to say, which the box has not. */
function focusKeeperOf(box: HTMLElement): HTMLElement {
  return carouselsOfBoxes.get(box)?.() ?? box;
}
