import { asSlide, type SlideErrorReason } from 'dissolve-lib/core';
import { checkKenBurns } from 'dissolve-lib/engine/pan-zoom';
import { quirks, type Stack } from 'dissolve-lib/engine/layers';
import {
  type Handover,
  LoadTimeouts,
  type Player,
  type Readiness,
  type Step,
} from 'dissolve-lib/engine/player';
import { checkSlide } from 'dissolve-lib/engine/slides';
import { sameItem, srcOf } from 'dissolve-lib/util';
import { missingFit } from './missing-features';
import type { SlideHost } from './slide-host';
import type { SlideTemplate } from './slide-template';
import { PictureLayer } from './slides/picture-layer';
import type { SlideLayer } from './slides/slide-layer';

/** However often the next slide's address is renewed, it is fetched at most once in so many ms. */
const REFETCH_GAP = 2000;

/** Gets the cued slide ready out of sight, and deals with slides that are late or fail. */
export class SlideLoader {
  /** The cued layer, once it has been let into the page. */
  mounted: SlideLayer | undefined;
  /** How the slide in view came in, which is the way to go on if its picture fails. */
  lastHandover: Pick<Handover, 'step' | 'cause'> = { step: 1, cause: 'slides' };

  readonly #player: Player<unknown>;
  readonly #stack: Stack<SlideLayer>;
  readonly #host: SlideHost;
  readonly #patience: LoadTimeouts<unknown>;
  /** Tells the player about the cued layer. */
  #onReady: ((readiness: Readiness) => void) | undefined;
  /** The failed layers that a feature has a view for. */
  readonly #excused = new WeakSet<SlideLayer>();
  #nextRefetch = 0;
  #reportedFit = false;

  /** `remind` has the app checked: an error may have cut short the check that was to render a slide. */
  constructor(
    player: Player<unknown>,
    stack: Stack<SlideLayer>,
    host: SlideHost,
    remind: () => void,
  ) {
    this.#player = player;
    this.#stack = stack;
    this.#host = host;
    this.#patience = new LoadTimeouts(player, {
      loadTimeout: () => host.settings.loadTimeout(),
      loadingShown: () => !!stack.shown?.loading,
      remind,
      timeOut: (slide) => stack[slide]?.fail('timeout'),
    });
  }

  cue(
    index: number,
    ready: (readiness: Readiness) => void,
    again: boolean,
    template?: SlideTemplate,
  ): void {
    const item = this.#player.items[index];
    if (!template && !this.#isValid(item, index)) return this.#patience.failCued('invalid');

    if (!this.#cuedServes(item, again)) {
      this.#nextRefetch = again ? performance.now() + REFETCH_GAP : 0;
      this.drop();
      this.#stack.cue(
        template?.createLayer(this.#host, item) ?? new PictureLayer(this.#host, item),
      );
    }
    this.#stack.cued!.update(item, index);
    this.#onReady = ready;
    this.#tellReadiness(this.#stack.cued!);
  }

  drop(): void {
    // What the server's HTML shows stays until there is something to put in its place.
    const stack = this.#stack;
    if (stack.cued?.prerendered && stack.cued.failure !== 'error') stack.show();
    else stack.cue();
  }

  /** Lets the cued layer into the page as soon as it may be. `leaning` is a finger that waits for it. */
  mount(leaning: boolean): void {
    const player = this.#player;
    const { cued: layer, shown } = this.#stack;
    if (!layer) return;
    const isWanted = player.seeking || leaning;
    // The picture in view has the link to itself.
    if (!this.#waitsForOwnExit(layer) && (isWanted || !shown?.loading)) this.mounted = layer;
    if (layer !== this.mounted) return;

    const isAsked = isWanted && player.cause !== 'slides';
    // After a failure, one stand-in would follow another for as long as an outage lasts.
    const isRecovering = !!shown?.failure && !this.#excused.has(shown);
    if (!shown || (isAsked && !isRecovering)) layer.arrival.expect(player.started);
    layer.asked ||= isAsked && !!shown;
    layer.mount?.();
  }

  /** To be called whenever the player's state may have changed. */
  setTimers(): void {
    this.#patience.update();
  }

  loadChanged(layer: SlideLayer): void {
    const player = this.#player;
    if (layer.failure && layer.showError()) {
      this.#excused.add(layer);
      player.reportError(layer.index(), layer.failure);
    } else if (layer.failure && layer === this.#stack.shown)
      this.#leaveFailed(layer, layer.failure);
    else if (layer.loaded()) layer.arrival.revealPicture();

    if (layer === this.#stack.cued) this.#tellReadiness(layer);
    else player.refresh();
  }

  /** Loads a slide afresh, unless the visitor is busy with it. */
  renew(layer: SlideLayer): void {
    const player = this.#player;
    if (layer === this.#stack.shown && !player.holds.has('drag')) player.reloadShown();
    if (layer !== this.#stack.cued) return;
    this.drop();
    player.recheckCue();
  }

  #isValid(item: unknown, index: number): boolean {
    const host = this.#host;
    const slide = asSlide(item);
    try {
      checkSlide(item, index);
      checkKenBurns(slide.kenBurns);
    } catch (error) {
      host.report(error);
      return false;
    }
    const missing =
      !this.#reportedFit && missingFit(slide.fit ?? host.settings.fit(), host.features?.all ?? []);
    if (missing) host.report(missing);
    this.#reportedFit ||= !!missing;
    return true;
  }

  /** Whether the layer that is cued already will do for an item. */
  #cuedServes(item: unknown, again: boolean): boolean {
    const { cued } = this.#stack;
    if (!cued || !(again || sameItem(cued.item(), item, this.#player.trackBy))) return false;
    const mustNotRefetch = this.#player.due || performance.now() < this.#nextRefetch;
    return srcOf(cued.item()) === srcOf(item) || (again && mustNotRefetch);
  }

  /** No item is in the page twice. But where a later render would flash, a picture, which holds no state, may be. */
  #waitsForOwnExit(layer: SlideLayer): boolean {
    const { leaving } = this.#stack;
    if (!leaving || (quirks().flashesOnRender && leaving.img)) return false;
    return sameItem(leaving.item(), layer.item(), this.#player.trackBy);
  }

  #tellReadiness(layer: SlideLayer): void {
    if (layer.failure && !this.#excused.has(layer)) this.#patience.failCued(layer.failure);
    else if (!layer.loading) this.#onReady!('whole');
    else if (layer.arrival.canStandIn) this.#onReady!('stand-in');
  }

  /** The slide in view has broken down, or its picture has never come. */
  #leaveFailed(layer: SlideLayer, reason: SlideErrorReason): void {
    const player = this.#player;
    if (player.shown < 0) return;
    player.reportError(player.shown, reason);
    layer.finish();
    if (player.items.length === 1) return player.reloadShown();
    if (layer.loaded() || player.seeking) return;
    const { step, cause } = this.lastHandover;
    player.go(player.neighbour(step) ? step : (-step as Step), cause);
  }
}
