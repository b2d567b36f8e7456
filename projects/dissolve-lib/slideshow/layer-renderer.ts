import { signal } from '@angular/core';
import type { DissolveProgress, DissolveSize } from 'dissolve-lib/core';
import { Controller, type Preview, type SlidesView } from 'dissolve-lib/engine/controller';
import {
  FADE_OUT,
  Stack,
  startTransition,
  type ScrubbedTransition,
  type TransitionOptions,
} from 'dissolve-lib/engine/layers';
import {
  isReady,
  LiveList,
  type PlayerOptions,
  type Readiness,
  type Renderer,
  type ShownView,
  type SlideChange,
  type Step,
} from 'dissolve-lib/engine/player';
import {
  isServerRendered,
  isTime,
  limitFade,
  moveFocusOut,
  sideOf,
  type TrackBy,
} from 'dissolve-lib/util';
import { type LayerPreview, previewLayer } from './layer-preview';
import { effectFor } from './slide-effect';
import type { SettingSignals } from './settings';
import type { SlideHost } from './slide-host';
import { SlideLoader } from './slide-loader';
import type { SlideTemplate } from './slide-template';
import type { SlideLayer } from './slides/slide-layer';

/** What the renderer needs from the component. */
export interface RendererOwner extends Pick<
  SlideHost,
  'element' | 'settings' | 'features' | 'nonce' | 'report'
> {
  template(): SlideTemplate | undefined;
  pausable(): boolean;
  trackBy(): TrackBy<unknown> | undefined;
  markForCheck(): void;
}

/** Fades start and end on frames, which keeps a slide in view about this much longer, in ms. */
const FRAME_LAG = 50;

/** Renders the player's slides on a stack of layers, once they have loaded. */
export class LayerRenderer implements Renderer<unknown>, SlidesView {
  readonly controller: Controller = new Controller(this);
  readonly player = this.controller.player;
  readonly list = new LiveList(this.player);
  readonly stack: Stack<SlideLayer>;
  readonly settings: SettingSignals;
  readonly pausable: () => boolean;
  /** The visible or incoming slide. */
  readonly shown = signal<SlideLayer | undefined>(undefined);
  /** Whether that slide, or the next, is still loading. */
  readonly downloading = signal(false);
  /** Whether the user has requested a slide that has nothing to show yet. */
  readonly waiting = signal(false);

  readonly #owner: RendererOwner;
  readonly #loader: SlideLoader;
  /** The last that a drag has asked for. It still counts while its layer's phase is `'preview'`. */
  #preview: LayerPreview | undefined;
  #turn = 0;
  #wasEmptied = false;

  constructor(owner: RendererOwner) {
    const stack = new Stack<SlideLayer>(owner.element);
    this.#owner = owner;
    this.settings = owner.settings;
    this.stack = stack;
    this.pausable = owner.pausable;
    this.#loader = new SlideLoader(
      stack,
      {
        ...owner,
        controller: this.controller,
        fromServer: isServerRendered(owner.element),
        inView: stack.inView,
        fadeTime: () => this.#fadeTime(),
        hasNext: () => !!stack.next,
        box: () => this.#measureBox(),
        loadChanged: (layer) => this.#loader.loadChanged(layer as SlideLayer),
        reload: (layer) => this.#loader.reload(layer as SlideLayer),
      },
      owner.markForCheck,
    );
    this.controller.view.set(this);
  }

  previewNext(): Preview | undefined {
    const { shown, next } = this.stack;
    if (!shown || !next || this.revealing() || !this.#fadeTime()) return undefined;
    const options = this.#optionsBetween(shown, next, this.player.next!.step);
    // Its Ken Burns move has to be in place, or the picture would jump on release.
    this.#beginAppearance(next, 0);
    return (this.#preview = previewLayer(shown.element, next, options));
  }

  clipProgress(): DissolveProgress | undefined {
    return this.shown()?.progress();
  }

  loadTimeout(): number {
    return this.settings.loadTimeout();
  }

  currentElements(): HTMLElement[] {
    const element = this.stack.shown?.element;
    return element ? [element] : [];
  }

  options(): PlayerOptions<unknown> {
    const { autoplay, waitOnLast } = this.settings;
    return { autoplay: autoplay(), waitOnLast: waitOnLast(), trackBy: this.#owner.trackBy() };
  }

  interval(layer = this.stack.shown): number {
    const interval = layer?.finished ? 0 : layer?.interval;
    return isTime(interval) ? interval : this.settings.interval();
  }

  revealing(): boolean {
    const { shown } = this.stack;
    return !!shown && (shown.loading || shown.phase === 'arriving');
  }

  isShownInUse(): boolean {
    const { shown } = this.stack;
    return !!shown && (this.controller.pressed || shown.inUse);
  }

  shownView(): ShownView | undefined {
    return this.stack.shown?.appView;
  }

  prerendered(): number | undefined {
    return this.stack.shown?.index();
  }

  changedList(): readonly unknown[] | undefined {
    return this.list.changed();
  }

  preload(
    item: unknown,
    index: number,
    ready: (readiness: Readiness) => void,
    again: boolean,
  ): void {
    const { stack } = this;
    this.#loader.preload(item, index, ready, again, this.#owner.template());
    // A server-rendered first slide may be animating before it is known to have loaded.
    if (stack.next && !stack.shown) this.#beginAppearance(stack.next, 0);
  }

  cancelPreload(): void {
    this.#loader.drop();
  }

  show(change?: SlideChange): void {
    const outgoing = this.stack.shown;
    const incoming = this.stack.next!;
    const previewed = this.#takePreview();
    const options =
      change && outgoing && !previewed
        ? this.#optionsBetween(outgoing, incoming, change.step)
        : undefined;
    this.#beginAppearance(incoming, options?.effect.sequential ? options.duration : 0);
    outgoing?.state.set('leaving');
    incoming.state.set('entering');

    const done = (): void => {
      incoming.state.update((state) => (state === 'entering' ? 'shown' : state));
      change?.done();
    };
    // Autoplay never moves the focus.
    this.stack.show(
      previewed ?? options,
      done,
      change?.cause !== 'timer' && change?.cause !== 'slides',
    );
    // A cut's transition object lives a moment longer, but the player does not wait for it.
    if (options && !options.duration) done();
    if (!outgoing && !incoming.prerendered)
      incoming.reveal.fadeInLayer(this.#fadeTime(), this.#wasEmptied, () => this.player.refresh());
    if (change) this.#loader.lastChange = change;
  }

  clear(): void {
    const { stack } = this;
    const layer = stack.shown;
    this.#wasEmptied ||= !!layer;
    layer?.state.set('leaving');
    const fadesOut = !!layer?.element && !stack.dismissed;
    if (fadesOut) [stack.shown, stack.dismissed] = [undefined, layer];
    stack.clear();
    if (fadesOut) this.#fadeOut(layer);
  }

  update(): void {
    const { player, stack } = this;
    const { shown } = player;
    const { running, duration, elapsed } = player.timer;
    this.controller.updateSignals();
    this.waiting.set(
      player.started && player.seeking && player.cause !== 'slides' && !isReady(player.next),
    );
    if (player.seeking || this.controller.dragging) stack.transition?.speedUp();
    if (shown) stack.shown?.update(shown.item.value, shown.index);
    this.#loader.mount(this.#owner.template());

    const remaining = duration - elapsed + this.settings.transitionDuration();
    stack.shown?.updateMotion?.(running ? remaining : 0);
    stack.leaving?.updateMotion?.();
    // The outgoing picture is already hidden, so it can be removed in the next slide's render.
    stack.render(!this.#owner.template() && running, stack.next === this.#loader.mounted);
    this.shown.set(stack.shown);
    const loadsNext = stack.next?.loading && !this.#loader.waitsForStep;
    this.downloading.set(!!(stack.shown?.loading || loadsNext));
    this.#loader.timeouts.update();
    this.controller.sendUpdate();
  }

  destroy(): void {
    const previewed = this.#takePreview();
    // A slideshow that is destroyed may stay in the page.
    if (previewed) {
      previewed.stop(true);
      this.stack.next!.guard?.destroy();
      this.stack.next = undefined;
    }
    this.list.reset();
    this.cancelPreload();
    for (const layer of this.stack.layers()) layer.abort();
    this.stack.destroy();
    this.controller.destroy();
  }

  #takePreview(): ScrubbedTransition | undefined {
    const preview = this.stack.next?.phase === 'preview' ? this.#preview?.parts[0] : undefined;
    this.#preview = undefined;
    return preview;
  }

  /** Fades out the last slide of an emptied list. */
  #fadeOut(layer: SlideLayer): void {
    moveFocusOut(this.#owner.element, layer.element);
    layer.setPhase('leaving');
    const duration = this.#fadeTime();
    const options = { effect: { enter: FADE_OUT }, duration, easing: 'ease-in-out' };
    const end = (): void => {
      layer.destroy();
      this.stack.dismissed = undefined;
      this.player.refresh();
    };
    startTransition(undefined, layer.element, options, end);
  }

  #optionsBetween(outgoing: SlideLayer, incoming: SlideLayer, step: Step): TransitionOptions {
    return {
      ...effectFor(this.settings, () => sideOf(this.#owner.element, step)),
      ...incoming.transitionOptions(outgoing.element),
      duration: this.#fadeTime(),
    };
  }

  #fadeTime(): number {
    return limitFade(this.settings.transitionDuration());
  }

  #measureBox(): DissolveSize | undefined {
    const viewport = this.#owner.element.querySelector<HTMLElement>('.dissolve-viewport');
    const { offsetWidth: width, offsetHeight: height } = viewport ?? {};
    return width && height ? { width, height } : undefined;
  }

  #beginAppearance(layer: SlideLayer, delay: number): void {
    if (layer.appearance()) return;
    const duration = this.interval(layer) + 2 * this.settings.transitionDuration() + FRAME_LAG;
    const { held, finished } = this.controller;
    layer.appearance.set({ duration, delay, held, finished, turn: this.#turn++ });
  }
}
