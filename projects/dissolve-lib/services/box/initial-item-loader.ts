import type { SlideErrorReason } from 'dissolve-lib/core';
import {
  type ContentLoad,
  ElementReveal,
  hasFrame,
  firstSlideTiming,
  type Resource,
} from 'dissolve-lib/engine/loading';
import { type FailedSlides, FIRST_SLIDE } from 'dissolve-lib/engine/player';
import type { ItemAppearance } from '../track';
import type { ClassRenderer } from '../class-renderer';
import type { Box } from './box';
import type { TrackElements } from './track-elements';

interface InitialLoad {
  readonly appearance: ItemAppearance<unknown> | undefined;
  readonly content: ContentLoad;
  readonly reveals: Map<Resource, ElementReveal>;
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
  update(track: TrackElements | undefined, boxes: readonly Box[], onScreen: boolean): void {
    const { shown, player } = this.#classes;
    const isNew = shown !== this.#handled || !!track?.added.length;
    if (isNew || !this.#state) this.cancelReveal();
    if (!track) return;
    if (isNew) {
      this.#handled = shown;
      const fromServer = boxes.some((box) => box.fromServer);
      this.#reveal(track.load(), fromServer);
      for (const box of boxes) box.fromServer = false;
      player.refresh();
    }
    // Off screen, a lazy image stays lazy.
    if (this.loading && onScreen) this.#load?.content.loadEagerly();
  }

  /** Its image is broken, or has timed out. */
  fail(reason: SlideErrorReason): void {
    if (this.#state !== 'loading') return;
    if (reason === 'timeout' && this.#load!.content.giveUpMinor()) return;
    this.#load!.state = 'over';
    this.#failedSlides.leaveShown(reason, FIRST_SLIDE);
  }

  /** The item is leaving. Returns whether its main content is missing. */
  abandon(): boolean {
    const hidden = [...(this.#load?.reveals ?? [])].filter(([, { hidden }]) => hidden);
    for (const [, reveal] of hidden) reveal.abandon();
    return hidden.some(([resource]) => this.#load!.content.isMain(resource));
  }

  cancelReveal(): void {
    for (const reveal of this.#load?.reveals.values() ?? []) reveal.end();
    this.#load = undefined;
  }

  /** With `keepFrame`, the elements stay as they are. */
  reset(keepFrame: boolean): void {
    if (!keepFrame) this.cancelReveal();
    this.#handled = this.#load = undefined;
  }

  async #reveal(content: ContentLoad, fromServer: boolean): Promise<void> {
    const { shown, settings, player } = this.#classes;
    const load: InitialLoad = { appearance: shown, content, reveals: new Map(), state: 'loading' };
    this.#load = load;
    const since = performance.now();
    const toHide = [...content.results].filter(([resource]) => needsHiding(resource, fromServer));
    const revealed = toHide.map(async ([resource, loaded]) => {
      const reveal = new ElementReveal(resource);
      load.reveals.set(resource, reveal);
      reveal.hide();
      // A broken background shows nothing, but a broken image shows an icon.
      if (!(await loaded) && resource.element.matches('img')) reveal.abandon();
      await reveal.show(firstSlideTiming(settings.transitionDuration), since);
    });

    const isLoaded = await content.loaded;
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
function needsHiding({ element, background }: Resource, fromServer: boolean): boolean {
  if (background) return !fromServer;
  if (element instanceof HTMLImageElement)
    return !element.naturalWidth || (!element.complete && !fromServer);
  if (element instanceof HTMLVideoElement) return !element.poster && !hasFrame(element);
  // A component that loads its own content reveals it too.
  return false;
}
