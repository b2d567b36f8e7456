import { type Injector, signal, untracked } from '@angular/core';
import {
  asSlide,
  type DissolveCause,
  type DissolveEvent,
  type DissolveFeature,
  type DissolveSize,
  type SlideErrorReason,
} from 'dissolve-lib/core';
import { isServedView, isTime, sameItem, sideOf, srcOf } from 'dissolve-lib/util';
import { checkKenBurns } from 'dissolve-lib/engine/camera';
import {
  type Change,
  inLinuxWebKit,
  REDUCED_FADE,
  sizeOf,
  Stack,
} from 'dissolve-lib/engine/layers';
import {
  type Handover,
  Holds,
  LiveList,
  Patience,
  Player,
  type Readiness,
  type Stage,
  type Step,
} from 'dissolve-lib/engine/player';
import { checkSlide } from 'dissolve-lib/engine/slides';
import { changeFor } from './change';
import { missingFit } from './missing-features';
import { Preparer } from './preparer';
import type { SettingSignals } from './settings';
import type { SlideHost } from './slide-host';
import { isInUse } from './slides/in-use';
import { PictureLayer } from './slides/picture-layer';
import type { ContentWatcher } from './slides/slide-content';
import { Status } from './status';

/** What the stage needs from the component. */
export interface StageOwner {
  readonly host: HTMLElement;
  readonly settings: SettingSignals;
  readonly features: readonly DissolveFeature[];
  readonly injector: Injector;
  readonly nonce: string | null;
  hasTemplate(): boolean;
  emit(event: DissolveEvent): void;
  /** The player's state may have changed. */
  update(): void;
  /** A slide has begun to come in. */
  announce(layer: PictureLayer, cause: DissolveCause): void;
  markForCheck(): void;
  report(error: unknown): void;
}

/** Fades start and end on frames, which keeps a slide in view about this much longer, in ms. */
const FRAME_LAG = 50;
/** However often the next slide's address is renewed, it is fetched at most once in so many ms. */
const REFETCH_GAP = 2000;

/** Plays the player's slides on a stack of layers. */
export class LayerStage implements Stage<unknown>, ContentWatcher {
  readonly player = new Player<unknown>(this);
  readonly list = new LiveList(this.player);
  readonly holds = new Holds(this.player);
  readonly status = new Status();
  readonly stack: Stack<PictureLayer>;
  readonly settings: SettingSignals;
  /** The slide in view or coming into view. */
  readonly shown = signal<PictureLayer | undefined>(undefined);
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

  readonly #owner: StageOwner;
  readonly #slideHost: SlideHost;
  readonly #patience: Patience<unknown>;
  /** Whether a server renders it, or has. The first slide then does not wait to be measured. */
  readonly #served: boolean;
  /** Tells the player about the cued layer. */
  #onReady: ((readiness: Readiness) => void) | undefined;
  /** The cued layer, once it has been let into the page. */
  #mounted: PictureLayer | undefined;
  /** How the slide in view came in, which is the way to go on if its picture fails. */
  #lastHandover: Pick<Handover, 'step' | 'cause'> = { step: 1, cause: 'slides' };
  #nextRefetch = 0;
  #turn = 0;
  #reportedFit = false;

  constructor(owner: StageOwner) {
    const { host, settings, features, nonce } = owner;
    this.#owner = owner;
    this.#served = isServedView(host);
    this.settings = settings;
    this.stack = new Stack(host);
    this.#patience = new Patience(this.player, {
      loadTimeout: () => settings.loadTimeout(),
      loadingShown: () => !!this.stack.shown?.loading,
      // An error may have cut short the check that was to render the slide, and Angular starts no other.
      remind: () => owner.markForCheck(),
      timeOut: (slide) => this.stack[slide]?.fail('timeout'),
    });
    this.#slideHost = {
      settings,
      features,
      nonce,
      injector: owner.injector,
      status: this.status,
      preparer: new Preparer(features, owner.injector),
      hasTemplate: () => owner.hasTemplate(),
      fadeTime: () => this.#fadeTime(),
      hasNext: () => !!this.stack.cued,
      box: () => this.#measureBox(),
      setPaused: (paused) => this.player.hold('paused', paused),
      refresh: () => this.player.refresh(),
      loadChanged: (layer) => this.#onLoadChanged(layer as PictureLayer),
      report: (error) => owner.report(error),
    };
  }

  get preparer(): Preparer {
    return this.#slideHost.preparer;
  }

  emit(event: DissolveEvent): void {
    this.#owner.emit(event);
  }

  interval(layer = this.stack.shown): number {
    const interval = layer?.finished ? 0 : layer?.slide().interval;
    return isTime(interval) ? interval : this.settings.interval();
  }

  arriving(): boolean {
    const { shown } = this.stack;
    return !!shown && (shown.loading || shown.standing === 'arriving');
  }

  kept(): boolean {
    const { shown } = this.stack;
    if (!shown) return false;
    return this.pressed || shown.kept || (this.#owner.hasTemplate() && isInUse(shown.element));
  }

  prerendered(): number | undefined {
    return this.stack.shown?.index();
  }

  changedList(): readonly unknown[] | undefined {
    return this.list.changed();
  }

  cue(index: number, ready: (readiness: Readiness) => void, again: boolean): void {
    const { player, stack } = this;
    const item = player.items[index];
    if (!this.#owner.hasTemplate() && !this.#isValid(item, index))
      return this.#patience.failCued('invalid');

    if (!this.#cuedServes(item, again)) {
      this.#nextRefetch = again ? performance.now() + REFETCH_GAP : 0;
      this.dropCue();
      stack.cue(new PictureLayer(this.#slideHost, item));
      // The first slide may be moving in the server's HTML before it is known to have loaded.
      if (!stack.shown) this.#beginAppearance(stack.cued!, 0);
    }
    stack.cued!.update(item, index);
    this.#onReady = ready;
    this.#tellReadiness(stack.cued!);
  }

  dropCue(): void {
    // What the server's HTML shows stays until there is something to put in its place.
    const { stack } = this;
    if (stack.cued?.prerendered && stack.cued.failure !== 'error') stack.show();
    else stack.cue();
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
    this.stack.show(change, done, this.#mayTakeFocus(handover?.cause));
    // A cut's transition lingers for a moment, but the show does not wait for that.
    if (change && !change.duration) done();
    if (!outgoing && !incoming.prerendered) {
      incoming.arrival.fadeInLayer(this.#fadeTime(), () => this.player.refresh());
    }
    if (!handover) return;
    this.#lastHandover = handover;
    this.#owner.announce(incoming, handover.cause);
  }

  clear(): void {
    this.stack.clear();
  }

  update(): void {
    const { player, stack } = this;
    const { items, shown, rest } = player;
    this.status.read(player);
    if (player.seeking) stack.transition?.hurry();
    if (shown >= 0) stack.shown?.update(items[shown], shown);
    if (stack.cued) this.#mount(stack.cued);

    const remaining = rest.duration - rest.elapsed + this.settings.transitionDuration();
    stack.shown?.move.run(rest.running ? remaining : 0);
    stack.leaving?.move.run();
    // A picture that has left is hidden already, and can go with the render that the next one needs.
    stack.render(!this.#owner.hasTemplate() && rest.running, stack.cued === this.#mounted);
    this.shown.set(stack.shown);
    this.loading.set(!!(stack.shown?.loading || stack.cued?.loading));
    this.#patience.update();
    this.#owner.update();
  }

  contentCreated(layer: PictureLayer): void {
    if (!this.#isOwnViewAhead(layer)) return;
    this.stack.beforeOwnView(layer);
    layer.dormancy!.holdFocus();
  }

  contentRendered(layer: PictureLayer): void {
    if (layer.dormancy) this.stack.afterOwnView(layer);
    layer.dormancy?.holdFocus();
    // Its element is in a server's HTML, but its picture is not.
    if (layer.prerendered && layer.img?.complete === false && this.player.started)
      layer.arrival.hidePicture();
    layer.contentRendered();
  }

  contentRefitted(layer: PictureLayer): void {
    if (layer.state() !== 'cued') untracked(() => layer.move.run());
  }

  destroy(): void {
    this.list.forget();
    this.dropCue();
    for (const layer of this.stack.layers()) {
      layer.move.stop(true);
      layer.giveUp();
    }
    this.stack.destroy();
  }

  #isOwnViewAhead(layer: PictureLayer): boolean {
    return this.#owner.hasTemplate() && layer === this.stack.cued && layer.standing !== 'shown';
  }

  #isValid(item: unknown, index: number): boolean {
    const owner = this.#owner;
    const slide = asSlide(item);
    try {
      checkSlide(item, index);
      checkKenBurns(slide.kenBurns);
    } catch (error) {
      owner.report(error);
      return false;
    }
    const missing =
      !this.#reportedFit && missingFit(slide.fit ?? this.settings.fit(), owner.features);
    if (missing) owner.report(missing);
    this.#reportedFit ||= !!missing;
    return true;
  }

  /** Whether the layer that is cued already will do for an item. */
  #cuedServes(item: unknown, again: boolean): boolean {
    const { cued } = this.stack;
    if (!cued || !(again || sameItem(cued.item(), item, this.player.trackBy))) return false;
    const mustNotRefetch = this.player.due || performance.now() < this.#nextRefetch;
    return srcOf(cued.item()) === srcOf(item) || (again && mustNotRefetch);
  }

  /** Lets the cued layer into the page, and has it prepared, as soon as each may be. */
  #mount(layer: PictureLayer): void {
    const { player, stack } = this;
    const asked = player.seeking || this.leaning;
    // The picture in view has the link to itself.
    if (!this.#waitsForOwnExit(layer) && (asked || !stack.shown?.loading)) this.#mounted = layer;
    if (layer !== this.#mounted) return;

    // After a failure, one stand-in would follow another for as long as an outage lasts.
    const isAwaited = !stack.shown || (asked && player.cause !== 'slides' && !this.#isRecovering());
    if (isAwaited) layer.arrival.expect(player.started);
    const needsBox = this.preparer.hasWork && !this.#owner.hasTemplate() && !this.#served;
    if (player.started || !needsBox) layer.startPreparing(player.started);
  }

  /**
   * No item is in the page twice. But a render between two transitions can flash in WebKit on Linux,
   * so there a picture, which holds no state, does not wait.
   */
  #waitsForOwnExit(layer: PictureLayer): boolean {
    const { leaving } = this.stack;
    if (!leaving || (inLinuxWebKit() && leaving.img)) return false;
    return sameItem(leaving.item(), layer.item(), this.player.trackBy);
  }

  #isRecovering(): boolean {
    const { shown } = this.stack;
    return !!shown?.failure && !shown.errorView();
  }

  #onLoadChanged(layer: PictureLayer): void {
    const { player, stack } = this;
    if (layer.failure && layer.showError()) player.reportError(layer.index(), layer.failure);
    else if (layer.failure && layer === stack.shown) this.#leaveFailed(layer, layer.failure);
    else if (layer.loaded()) layer.arrival.revealPicture();

    if (layer === stack.cued) this.#tellReadiness(layer);
    else player.refresh();
  }

  #tellReadiness(layer: PictureLayer): void {
    if (layer.failure && !layer.errorView()) this.#patience.failCued(layer.failure);
    else if (!layer.loading) this.#onReady!('whole');
    else if (layer.arrival.canStandIn) this.#onReady!('stand-in');
  }

  /** The slide in view has broken down, or its picture has never come. */
  #leaveFailed(layer: PictureLayer, reason: SlideErrorReason): void {
    const { player } = this;
    if (player.shown < 0) return;
    player.reportError(player.shown, reason);
    layer.finish();
    if (player.items.length === 1) return player.reloadShown();
    if (layer.loaded() || player.seeking) return;
    const { step, cause } = this.#lastHandover;
    player.go(player.neighbour(step) ? step : (-step as Step), cause);
  }

  /** A slide that comes by itself never takes the focus. */
  #mayTakeFocus(cause: DissolveCause | undefined): boolean {
    return cause !== 'timer' && cause !== 'slides';
  }

  #changeBetween(outgoing: PictureLayer, incoming: PictureLayer, step: Step): Change {
    return changeFor({
      settings: this.settings,
      reducedMotion: this.reducedMotion,
      duration: this.#fadeTime(),
      dragged: this.dragged,
      side: () => sideOf(this.#owner.host, step),
      opaque: incoming.opaque,
      paintsLate: incoming.paintsLate,
      from: this.#owner.hasTemplate() ? sizeOf(outgoing.element) : undefined,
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

  #beginAppearance(layer: PictureLayer, delay: number): void {
    if (layer.appearance()) return;
    const duration = this.interval(layer) + 2 * this.settings.transitionDuration() + FRAME_LAG;
    const { held, finished } = this.status;
    layer.appearance.set({ duration, delay, held, finished, turn: this.#turn++ });
  }
}
