import { ClipPauser } from 'dissolve-lib/engine/clips';
import { AppView, AttributeOverrides } from 'dissolve-lib/engine/layers';
import { type ContentLoad, isMainContent, whenLoaded } from 'dissolve-lib/engine/loading';
import { boxOf, findTracks, TRACK_CLASSES, type TrackName } from 'dissolve-lib/engine/slides';
import {
  abortDownloads,
  elementsIn,
  hasSource,
  isInForm,
  parentOf,
  unmasked,
} from 'dissolve-lib/util';
import type { TrackState } from '../track';

const IDLE_CLASSES = ['da-visible', 'da-invisible', 'da-shown', 'da-hidden'];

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
  readonly #moveFocusOut: (track: HTMLElement) => void;
  readonly #failedBackgrounds: Set<string>;
  readonly #clips = new ClipPauser();
  readonly #overrides = new AttributeOverrides();
  /** The last view that was to be destroyed. */
  #keptView: AppView | undefined;
  #marker = '';
  /** The class by which `elements` were found. */
  #foundBy = '';
  /** The service's classes that they had then. */
  #foundWith: string[] = [];

  constructor(
    name: TrackName,
    moveFocusOut: (track: HTMLElement) => void,
    failedBackgrounds: Set<string>,
  ) {
    this.#name = name;
    this.#moveFocusOut = moveFocusOut;
    this.#failedBackgrounds = failedBackgrounds;
  }

  /** Adds the box's classes to a state, and returns whether that has changed. `isScripted`: the box plays the fade. */
  setState(state: TrackState<unknown>, isScripted: boolean): boolean {
    const isAnother = state.appearance !== this.state?.appearance;
    const differs = isAnother || state.klass !== this.state?.klass;
    if (isAnother) this.view = new AppView(this.view.beforeDestroy);
    if (differs) this.#marker = `da-look-${++markerCount}`;
    this.state = state;
    state.extraClasses.push('da-track', TRACK_CLASSES[this.#name]);
    // A server writes no marker, since its number would mean another track in the browser.
    if (typeof ngServerMode === 'undefined' || !ngServerMode) state.extraClasses.push(this.#marker);
    if (isScripted && state.role !== 'hidden') state.extraClasses.push('da-scripted');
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
    this.view.elements = findTracks(boxes, this.#marker);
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
    const found = findTracks(boxes, this.#marker);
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

  /** A track that is not shown gets no focus or pointer events, and is in no form unless it `isAlone`. */
  applyRole(isShown: boolean, isAlone: boolean): void {
    for (const element of this.elements) {
      if (!isShown) this.#moveFocusOut(element);
      unmasked(element).toggleAttribute('inert', !isShown || this.view.isDestroyed);
    }
    // Elements that are bound to `itemA` or `itemB` stay beside the current item.
    if (isShown || isAlone) this.#overrides.restore();
    else this.#overrides.leaveForm(this.elements.filter(isInForm).flatMap(elementsIn));
  }

  applyPause(paused: boolean): void {
    if (this.state!.role === 'hidden') this.#clips.block(this.elements);
    else this.#clips.setPaused(this.elements, paused);
  }

  /** Starts to wait for the images and videos of its elements. */
  load(): ContentLoad {
    this.elements.forEach(reloadStaleMedia);
    return whenLoaded(this.elements, {
      hidden: this.state!.role === 'hidden',
      isMain: isMainContent,
      failedBackgrounds: this.#failedBackgrounds,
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
      this.applyRole(true, true);
      this.#clips.resume();
    }
    this.#keptView?.kept()?.release();
    this.view = new AppView(this.view.beforeDestroy);
    this.#clips.block([]);
    this.elements = [];
    this.#keptView = undefined;
  }

  /** Any element between a track and its box may be the root of the view. */
  #beforeDestroy(): Element[] {
    const nodes: Element[] = [];
    for (const track of this.elements.filter(({ isConnected }) => isConnected)) {
      const box = boxOf(track);
      this.#moveFocusOut(track);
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

/** Elements that are bound to `itemA` or `itemB` are reused, and do not always start loading by themselves. */
function reloadStaleMedia(track: HTMLElement): void {
  for (const media of elementsIn(track)) {
    // A single item that failed is retried on an element that already has its URL.
    const isBroken = media instanceof HTMLImageElement && media.complete && !media.naturalWidth;
    if (isBroken && hasSource(media)) media.setAttribute('src', media.getAttribute('src') ?? '');
    if (!(media instanceof HTMLVideoElement)) continue;
    const files = Array.from(media.querySelectorAll('source'), ({ src }) => src);
    // A `<video>` ignores a `<source>` that changes, and would show the previous item.
    if (media.currentSrc && !media.src && !files.includes(media.currentSrc)) media.load();
  }
}
