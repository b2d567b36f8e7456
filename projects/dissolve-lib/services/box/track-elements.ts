import { AppView, AttributeOverrides, type MediaBlocker } from 'dissolve-lib/engine/layers';
import { type ContentLoad, isMainContent, whenLoaded } from 'dissolve-lib/engine/loading';
import { boxOf, TRACK_CLASSES, type TrackName } from 'dissolve-lib/engine/slides';
import {
  abortDownloads,
  elementsIn,
  isInForm,
  moveFocusOut,
  parentOf,
  unmasked,
} from 'dissolve-lib/util';
import type { TrackState } from '../track';
import { AutoplayClips } from './autoplay-clips';
import { blockMedia, reloadStaleMedia } from './reused-media';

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
  /** The view of its present appearance. */
  view = new AppView(() => this.#beforeDestroy());

  readonly #name: TrackName;
  readonly #blockers = new Map<HTMLElement, MediaBlocker>();
  readonly #clips = new AutoplayClips();
  readonly #overrides = new AttributeOverrides();
  /** The last view that was to be destroyed. */
  #keptView: AppView | undefined;
  /** The state for which its clips were last stopped, while the service is paused. */
  #stoppedFor: string | undefined;
  #marker = '';
  /** The class by which `elements` were found. */
  #foundBy = '';
  /** The service's classes that they had then. */
  #foundWith: string[] = [];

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
    const isAnother = state.appearance !== this.state?.appearance;
    const differs = isAnother || state.klass !== this.state?.klass;
    if (isAnother) this.view = new AppView(this.view.beforeDestroy);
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
    return !this.#keptView?.kept() && this.elements.some(isStale);
  }

  /** Gives its view the elements that a render has added, ahead of `find`. Returns whether there are any. */
  peek(boxes: readonly HTMLElement[]): boolean {
    if (this.view.elements.length) return false;
    this.view.elements = this.#query(boxes);
    return this.view.elements.length > 0;
  }

  find(boxes: readonly HTMLElement[]): void {
    const { klass, extraClasses } = this.state!;
    const classes = [klass, ...extraClasses].join(' ').match(/\S+/g)!;
    if (this.#keptView !== this.view) this.#removeKept();
    // Angular no longer binds the classes of a view that it has destroyed.
    for (const { classList } of this.view.isDestroyed ? this.elements : []) {
      classList.remove(...this.#foundWith);
      classList.add(...classes, 'da-destroyed');
    }
    const found = this.#query(boxes);
    // Those of an earlier appearance are no longer needed.
    for (const element of this.elements)
      if (!this.view.elements.includes(element)) abortDownloads(element);
    this.added = found.filter((one) => !this.elements.includes(one));
    this.elements = this.view.elements = found;
    this.#foundBy = this.#marker;
    this.#foundWith = classes;
    // Hydration keeps the server's classes, even if the service's state has changed since.
    const stale = IDLE_CLASSES.filter((name) => name !== klass);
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
      unmasked(element).toggleAttribute('inert', role !== 'shown' || this.view.isDestroyed);
      if (role !== 'hidden' || this.#blockers.has(element)) continue;
      this.#blockers.set(element, blockMedia(element));
    }
  }

  /** For elements that are bound to `itemA` or `itemB`, and so stay beside the current item. */
  setInForm(isInUse: boolean): void {
    if (isInUse) this.#overrides.restore();
    else this.#overrides.leaveForm(this.elements.filter(isInForm).flatMap(elementsIn));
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
      for (const animation of unmasked(element).getAnimations({ subtree: true })) {
        const { target } = animation.effect as KeyframeEffect;
        const ours = target === element ? /^(opacity|visibility|background)/ : /^background-image/;
        if (ours.test((animation as CSSTransition).transitionProperty ?? '')) animation.finish();
      }
    }
  }

  /** Forgets its elements. Without `keepFrame`, it restores them first. */
  reset(keepFrame: boolean): void {
    if (!keepFrame && this.state) {
      this.#removeKept();
      this.applyRole('shown');
      this.setInForm(true);
    }
    this.#keptView?.kept()?.release();
    this.view = new AppView(this.view.beforeDestroy);
    for (const blocker of this.#blockers.values()) blocker.destroy();
    this.#blockers.clear();
    this.elements = [];
    this.#keptView = undefined;
  }

  #query(boxes: readonly HTMLElement[]): HTMLElement[] {
    const selector = `.${this.#marker}`;
    const all = new Set(boxes.flatMap((box) => [...box.querySelectorAll<HTMLElement>(selector)]));
    // A nested element fades with its ancestor.
    return [...all].filter((one) => !unmasked(parentOf(one)!).closest(selector));
  }

  /** Any element between a track and its box may be the root of the view. */
  #beforeDestroy(): Element[] {
    const nodes: Element[] = [];
    for (const track of this.elements.filter(({ isConnected }) => isConnected)) {
      const box = boxOf(track);
      moveFocusOut(focusKeeperOf(box), track);
      for (let node: Element = track; node !== box; node = parentOf(node)!) nodes.push(node);
    }
    this.#keptView = this.view;
    return nodes;
  }

  #removeKept(): void {
    const kept = this.#keptView?.kept();
    this.#keptView = undefined;
    kept?.release();
    for (const root of kept?.roots ?? []) root.remove();
  }
}

/** A box's own carousel has a name for a screen reader to say, which the box has not. */
function focusKeeperOf(box: HTMLElement): HTMLElement {
  return carouselsOfBoxes.get(box)?.() ?? box;
}
