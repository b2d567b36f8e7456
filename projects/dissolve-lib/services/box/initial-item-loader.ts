import type { SlideErrorReason } from 'dissolve-lib/core';
import {
  firstSlideTiming,
  loadEagerly,
  type Resource,
  Reveal,
  whenLoaded,
} from 'dissolve-lib/engine/loading';
import { type FailedSlides, FIRST_SLIDE } from 'dissolve-lib/engine/player';
import type { ItemAppearance } from '../track';
import type { ClassRenderer } from '../class-renderer';
import type { Box } from './box';
import type { TrackElements } from './track-elements';

interface InitialLoad {
  readonly appearance: ItemAppearance<unknown> | undefined;
  readonly reveals: Reveal[];
  state: 'loading' | 'fading' | 'over';
}

/** Loads and reveals an item that was not preloaded: the first one, or that of a new box. */
export class InitialItemLoader {
  readonly #classes: ClassRenderer<unknown>;
  readonly #failedSlides: FailedSlides<unknown>;
  /** The last appearance that was loaded or revealed. */
  #handled: ItemAppearance<unknown> | undefined;
  #load: InitialLoad | undefined;

  constructor(classes: ClassRenderer<unknown>, failedSlides: FailedSlides<unknown>) {
    this.#classes = classes;
    this.#failedSlides = failedSlides;
  }

  get loading(): boolean {
    const { shown } = this.#classes;
    return !!shown && (shown !== this.#handled || this.#state === 'loading');
  }

  get revealing(): boolean {
    return this.loading || this.#state === 'fading';
  }

  get #state(): InitialLoad['state'] | undefined {
    return this.#load?.appearance === this.#classes.shown ? this.#load?.state : undefined;
  }

  /** Records that the incoming item was preloaded. */
  markPreloaded(): void {
    this.#handled = this.#classes.shown;
  }

  /** Call it after each render, unless a transition is running. */
  update(track: TrackElements | undefined, boxes: readonly Box[]): void {
    const { shown, player } = this.#classes;
    const isNew = shown !== this.#handled || !!track?.added.length;
    if (isNew || !this.#state) this.cancelReveal();
    if (!track) return;
    if (isNew) {
      this.#handled = shown;
      const fromServer = boxes.some((box) => box.fromServer);
      this.#reveal(track.resources(), fromServer);
      for (const box of boxes) box.fromServer = false;
      player.refresh();
    }
    // Off screen, a lazy image stays lazy.
    if (this.loading && boxes.some(({ onScreen }) => onScreen)) track.elements.forEach(loadEagerly);
  }

  /** Its image is broken, or has timed out. */
  fail(reason: SlideErrorReason): void {
    if (this.#state !== 'loading') return;
    this.#load!.state = 'over';
    this.#failedSlides.leaveShown(reason, FIRST_SLIDE);
  }

  /** The item is leaving. Returns whether one of its images is missing. */
  abandon(): boolean {
    const hidden = this.#load?.reveals.filter(({ hidden }) => hidden) ?? [];
    for (const reveal of hidden) reveal.abandon();
    return hidden.length > 0;
  }

  cancelReveal(): void {
    for (const reveal of this.#load?.reveals ?? []) reveal.cancel();
    this.#load = undefined;
  }

  /** With `keepFrame`, the elements stay as they are. */
  reset(keepFrame: boolean): void {
    if (!keepFrame) this.cancelReveal();
    this.#handled = this.#load = undefined;
  }

  async #reveal(resources: Resource[], fromServer: boolean): Promise<void> {
    const { shown, settings, player } = this.#classes;
    const load: InitialLoad = (this.#load = { appearance: shown, reveals: [], state: 'loading' });
    const toHide = resources.filter(({ element }) => needsHiding(element, fromServer));
    const revealed = toHide.map(async ({ element, loaded }) => {
      const reveal = new Reveal(element);
      load.reveals.push(reveal);
      // A broken background shows nothing, but a broken image shows an icon.
      if (!(await loaded) && element.matches('img')) reveal.abandon();
      await reveal.show(firstSlideTiming(settings.transitionDuration));
    });

    const isLoaded = await whenLoaded(resources);
    if (load !== this.#load || load.state !== 'loading') return;
    if (!isLoaded) return this.fail('error');
    load.state = 'fading';
    player.refresh();
    await Promise.all(revealed);
    load.state = 'over';
    player.refresh();
  }
}

/** Server-rendered images that have begun to paint stay visible. For a background we cannot tell. */
function needsHiding(element: HTMLElement, fromServer: boolean): boolean {
  if (element instanceof HTMLImageElement)
    return !element.naturalWidth || (!element.complete && !fromServer);
  if (element instanceof HTMLVideoElement)
    return !element.poster && element.readyState < element.HAVE_CURRENT_DATA;
  return !fromServer;
}
