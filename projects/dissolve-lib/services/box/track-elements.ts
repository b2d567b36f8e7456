import { MediaBlocker } from 'dissolve-lib/engine/layers';
import { TRACK_CLASSES, type TrackName } from 'dissolve-lib/engine/slides';
import { moveFocusOut } from 'dissolve-lib/util';
import type { TrackState } from '../track';

const RESTING_CLASSES = ['da-visible', 'da-invisible', 'da-shown', 'da-hidden'];

let marks = 0;

/**
 * The elements that wear one track's `klass`. Each look gets a class of its own, so to find that class
 * is also to know that the app has rendered the look.
 */
export class TrackElements {
  look: TrackState<unknown> | undefined;
  elements: HTMLElement[] = [];
  /** Those that `find` has met for the first time. */
  newcomers: HTMLElement[] = [];

  readonly #name: TrackName;
  readonly #holds = new Map<HTMLElement, MediaBlocker>();
  #mark = '';
  /** The mark by which `elements` were found. */
  #foundBy = '';

  constructor(name: TrackName) {
    this.#name = name;
  }

  /** A server's number would mean another track in the browser, so it writes none. */
  get classes(): string {
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    return `da-track ${TRACK_CLASSES[this.#name]}${onServer ? '' : ` ${this.#mark}`}`;
  }

  /** Gives whether it differs from the last. */
  setLook(look: TrackState<unknown>): boolean {
    const differs = look.klass !== this.look?.klass || look.showing !== this.look.showing;
    if (differs) this.#mark = `da-look-${++marks}`;
    this.look = look;
    return differs;
  }

  /** Whether its elements still wear an earlier look. */
  get behind(): boolean {
    const isStale = (element: Element): boolean =>
      element.isConnected &&
      element.classList.contains(this.#foundBy) &&
      !element.classList.contains(this.#mark);
    return this.elements.some(isStale);
  }

  find(boxes: readonly HTMLElement[]): void {
    const all = new Set(
      boxes.flatMap((box) => [...box.querySelectorAll<HTMLElement>(`.${this.#mark}`)]),
    );
    // One inside another fades with that.
    const found = [...all].filter((one) => !one.parentElement?.closest(`.${this.#mark}`));
    this.newcomers = found.filter((one) => !this.elements.includes(one));
    this.elements = found;
    this.#foundBy = this.#mark;
    // Hydration takes away no class that the server wrote, though the service may have moved on since.
    const stale = RESTING_CLASSES.filter((name) => name !== this.look!.klass);
    for (const { classList } of this.newcomers) classList.remove(...stale);
  }

  /** A track that is not in view takes no focus and no press, and a hidden one plays no media. */
  applyRole(role = this.look!.role): void {
    for (const [element, hold] of this.#holds) {
      if (!this.elements.includes(element)) hold.destroy();
      else if (role !== 'hidden') hold.wake();
      else continue;
      this.#holds.delete(element);
    }
    for (const element of this.elements) {
      if (role !== 'shown') moveFocusOut(boxOf(element), element);
      element.toggleAttribute('inert', role !== 'shown');
      if (role !== 'hidden' || this.#holds.has(element)) continue;
      this.#holds.set(element, new MediaBlocker(element));
    }
  }

  /** A `transition` of the app's would fade what is to change at once, or show the last background. */
  skipTransitions(): void {
    for (const element of this.elements) {
      for (const animation of element.getAnimations({ subtree: true })) {
        const { target } = animation.effect as KeyframeEffect;
        const ours = target === element ? /^(opacity|visibility|background)/ : /^background-image/;
        if (ours.test((animation as CSSTransition).transitionProperty ?? '')) animation.finish();
      }
    }
  }

  /** Lets go of its elements. */
  forget(): void {
    for (const hold of this.#holds.values()) hold.destroy();
    this.#holds.clear();
    this.elements = [];
  }
}

export function boxOf(track: Element): HTMLElement {
  return track.parentElement!.closest('.dissolve-tracks')!;
}
