import { signal } from '@angular/core';
import type {
  DissolveCause,
  DissolveEvent,
  DissolveSize,
  ɵFeatureSet as FeatureSet,
} from 'dissolve-lib/core';
import { type Change, REDUCED_FADE, Stack } from 'dissolve-lib/engine/layers';
import {
  type Handover,
  Holds,
  LiveList,
  Player,
  type Readiness,
  type Renderer,
  type Step,
} from 'dissolve-lib/engine/player';
import { isServerRendered, isTime, sideOf } from 'dissolve-lib/util';
import { changeFor } from './slide-effect';
import type { SettingSignals } from './settings';
import { SlideLoader } from './slide-loader';
import type { SlideTemplate } from './slide-template';
import type { SlideLayer } from './slides/slide-layer';
import { Status } from './status';

/** What the stage needs from the component. */
export interface RendererOwner {
  readonly host: HTMLElement;
  readonly settings: SettingSignals;
  readonly features: FeatureSet | undefined;
  readonly nonce: string | null;
  template(): SlideTemplate | undefined;
  emit(event: DissolveEvent): void;
  /** The player's state may have changed. */
  update(): void;
  /** A slide has begun to come in. */
  announce(layer: SlideLayer, cause: DissolveCause): void;
  markForCheck(): void;
  report(error: unknown): void;
}

/** Fades start and end on frames, which keeps a slide in view about this much longer, in ms. */
const FRAME_LAG = 50;

/** Shows the player's slides on a stack of layers, once its loader has them ready. */
export class LayerRenderer implements Renderer<unknown> {
  readonly player = new Player<unknown>(this);
  readonly list = new LiveList(this.player);
  readonly holds = new Holds(this.player);
  readonly status = new Status();
  readonly stack: Stack<SlideLayer>;
  readonly settings: SettingSignals;
  /** The slide in view or coming into view. */
  readonly shown = signal<SlideLayer | undefined>(undefined);
  /** Whether that, or the next, is still on its way. */
  readonly loading = signal(false);

  /** Set by the visitor's settings. */
  reducedMotion = false;
  /** Set by the visitor's finger: whether it is down. */
  pressed = false;
  /** Set by the visitor's finger: how far it has dragged the slides, in px. */
  dragged = 0;
  /** Set by the visitor's finger: whether it is waiting for the neighbour to come into view. */
  leaning = false;

  readonly #owner: RendererOwner;
  readonly #loader: SlideLoader;
  #turn = 0;
  #wasEmptied = false;

  constructor(owner: RendererOwner) {
    const { host, settings, features, nonce, report } = owner;
    const { player, status } = this;
    const stack = new Stack<SlideLayer>(host);
    this.#owner = owner;
    this.settings = settings;
    this.stack = stack;
    this.#loader = new SlideLoader(
      player,
      stack,
      {
        element: host,
        settings,
        status,
        features,
        nonce,
        report,
        served: isServerRendered(host),
        inView: stack.inView,
        started: () => player.started,
        fadeTime: () => this.#fadeTime(),
        hasNext: () => !!stack.cued,
        box: () => this.#measureBox(),
        setPaused: (paused) => player.hold('paused', paused),
        refresh: () => player.refresh(),
        loadChanged: (layer) => this.#loader.loadChanged(layer as SlideLayer),
        renew: (layer) => this.#loader.renew(layer as SlideLayer),
      },
      owner.markForCheck,
    );
  }

  emit(event: DissolveEvent): void {
    this.#owner.emit(event);
  }

  autoplay(): boolean {
    return this.settings.autoplay();
  }

  interval(layer = this.stack.shown): number {
    const interval = layer?.finished ? 0 : layer?.interval;
    return isTime(interval) ? interval : this.settings.interval();
  }

  arriving(): boolean {
    const { shown } = this.stack;
    return !!shown && (shown.loading || shown.standing === 'arriving');
  }

  kept(): boolean {
    const { shown } = this.stack;
    return !!shown && (this.pressed || shown.kept);
  }

  prerendered(): number | undefined {
    return this.stack.shown?.index();
  }

  changedList(): readonly unknown[] | undefined {
    return this.list.changed();
  }

  cue(index: number, ready: (readiness: Readiness) => void, again: boolean): void {
    const { stack } = this;
    this.#loader.cue(index, ready, again, this.#owner.template());
    // The first slide may be moving in the server's HTML before it is known to have loaded.
    if (stack.cued && !stack.shown) this.#beginAppearance(stack.cued, 0);
  }

  dropCue(): void {
    this.#loader.drop();
  }

  show(handover?: Handover): void {
    const outgoing = this.stack.shown;
    const incoming = this.stack.cued!;
    const change = handover && outgoing && this.#changeBetween(outgoing, incoming, handover.step);
    this.#beginAppearance(incoming, change?.effect.inTurn ? change.duration : 0);
    outgoing?.state.set('leaving');
    incoming.state.set('entering');

    const done = (): void => {
      incoming.state.update((state) => (state === 'entering' ? 'shown' : state));
      handover?.done();
    };
    // A slide that comes by itself never takes the focus.
    this.stack.show(change, done, handover?.cause !== 'timer' && handover?.cause !== 'slides');
    // A cut's transition lingers for a moment, but the show does not wait for that.
    if (change && !change.duration) done();
    if (!outgoing && !incoming.prerendered)
      incoming.arrival.fadeInLayer(this.#fadeTime(), this.#wasEmptied, () => this.player.refresh());
    if (!handover) return;
    this.#loader.lastHandover = handover;
    this.#owner.announce(incoming, handover.cause);
  }

  clear(): void {
    const { stack } = this;
    this.#wasEmptied ||= !!stack.shown;
    stack.shown?.state.set('leaving');
    stack.dismiss(this.#fadeTime(), () => this.player.refresh());
    stack.clear();
  }

  update(): void {
    const { player, stack } = this;
    const { items, shown, rest } = player;
    this.status.read(player);
    if (player.seeking) stack.transition?.hurry();
    if (shown >= 0) stack.shown?.update(items[shown], shown);
    this.#loader.mount(this.leaning);

    const remaining = rest.duration - rest.elapsed + this.settings.transitionDuration();
    stack.shown?.runMove?.(rest.running ? remaining : 0);
    stack.leaving?.runMove?.();
    // A picture that has left is hidden already, and can go with the render that the next one needs.
    stack.render(!this.#owner.template() && rest.running, stack.cued === this.#loader.mounted);
    this.shown.set(stack.shown);
    this.loading.set(!!(stack.shown?.loading || stack.cued?.loading));
    this.#loader.setTimers();
    this.#owner.update();
  }

  destroy(): void {
    this.list.forget();
    this.dropCue();
    for (const layer of this.stack.layers()) layer.giveUp();
    this.stack.destroy();
  }

  #changeBetween(outgoing: SlideLayer, incoming: SlideLayer, step: Step): Change {
    return changeFor({
      settings: this.settings,
      reducedMotion: this.reducedMotion,
      duration: this.#fadeTime(),
      dragged: this.dragged,
      side: () => sideOf(this.#owner.host, step),
      ...incoming.entrance(outgoing.element),
    });
  }

  #fadeTime(): number {
    return Math.min(
      this.settings.transitionDuration(),
      this.reducedMotion ? REDUCED_FADE : Infinity,
    );
  }

  #measureBox(): DissolveSize | undefined {
    const viewport = this.#owner.host.querySelector<HTMLElement>('.dissolve-viewport');
    const size = { width: viewport?.offsetWidth ?? 0, height: viewport?.offsetHeight ?? 0 };
    return size.width && size.height ? size : undefined;
  }

  #beginAppearance(layer: SlideLayer, delay: number): void {
    if (layer.appearance()) return;
    const duration = this.interval(layer) + 2 * this.settings.transitionDuration() + FRAME_LAG;
    const { held, finished } = this.status;
    layer.appearance.set({ duration, delay, held, finished, turn: this.#turn++ });
  }
}
