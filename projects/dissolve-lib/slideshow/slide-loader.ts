import { asSlide } from 'dissolve-lib/core';
import { checkKenBurns } from 'dissolve-lib/engine/pan-zoom';
import { quirks, type Stack } from 'dissolve-lib/engine/layers';
import {
  FIRST_SLIDE,
  LoadTimeouts,
  type PlayerApi,
  type Readiness,
} from 'dissolve-lib/engine/player';
import { checkSlide } from 'dissolve-lib/engine/slides';
import { sameItem, srcOf } from 'dissolve-lib/util';
import { missingFit } from './missing-features';
import type { SlideHost } from './slide-host';
import type { SlideTemplate } from './slide-template';
import { PictureLayer } from './slides/picture-layer';
import type { SlideLayer } from './slides/slide-layer';

/** Preloads the next slide on a hidden layer, and handles slides that are late or fail. */
export class SlideLoader {
  /** The next layer, once it may be rendered. */
  mounted: SlideLayer | undefined;
  /** Whether it may not be rendered ahead. */
  waitsForStep = false;
  /** How the visible slide was reached, which is the direction to continue in if it fails. */
  lastChange = FIRST_SLIDE;
  readonly timeouts: LoadTimeouts<unknown>;

  readonly #player: PlayerApi<unknown>;
  readonly #stack: Stack<SlideLayer>;
  readonly #host: SlideHost;
  /** Reports the next layer's progress to the player. */
  #onReady: ((readiness: Readiness) => void) | undefined;
  /** The failed layers that a feature has a view for. */
  readonly #withErrorView = new WeakSet<SlideLayer>();
  #reportedFit = false;

  /** `onLate` schedules change detection, since an error may have aborted the slide's render. */
  constructor(stack: Stack<SlideLayer>, host: SlideHost, onLate: () => void) {
    this.#player = host.controller.player;
    this.#stack = stack;
    this.#host = host;
    this.timeouts = new LoadTimeouts(this.#player, {
      loadTimeout: () => host.settings.loadTimeout(),
      isShownLoading: () => !!stack.shown?.loading,
      onLate,
      onTimeout: (slide) => stack[slide]?.timeOut(),
    });
  }

  preload(
    item: unknown,
    index: number,
    ready: (readiness: Readiness) => void,
    again: boolean,
    template?: SlideTemplate,
  ): void {
    if (!template && !this.#isValid(item, index))
      return this.timeouts.failedSlides.skipNext('invalid');

    if (!this.#canReuseNext(item, again)) {
      this.drop();
      this.#stack.setNext(
        template?.createLayer(this.#host, item) ?? new PictureLayer(this.#host, item),
      );
    }
    this.#stack.next!.update(item, index);
    this.#onReady = ready;
    this.#reportReadiness(this.#stack.next!);
  }

  drop(): void {
    // The server-rendered slide stays until there is something to replace it.
    const stack = this.#stack;
    if (stack.next?.prerendered && stack.next.failure !== 'error') stack.show();
    else stack.setNext();
  }

  /** Renders the next layer as soon as that is allowed. */
  mount(template?: SlideTemplate): void {
    const player = this.#player;
    const { dragging } = this.#host.controller;
    const { next: layer, shown } = this.#stack;
    this.waitsForStep = template?.limitViews(this.#stack, player, dragging) === false;
    if (layer && this.waitsForStep && layer === this.mounted) this.reload(layer);
    if (!layer || this.waitsForStep) return;
    const isWanted = player.seeking || dragging;
    // The visible picture gets all the bandwidth until it has loaded.
    if (!this.#isStillLeaving(layer) && (isWanted || !shown?.loading)) this.mounted = layer;
    if (layer !== this.mounted) return;

    const isRequested = isWanted && player.cause !== 'slides';
    // After a failure, one placeholder would follow another for as long as an outage lasts.
    const isRecovering = !!shown?.failure && !this.#withErrorView.has(shown);
    if (!shown || (isRequested && !isRecovering)) layer.reveal.expect(player.started);
    layer.requested ||= isRequested && !!shown;
    layer.mount?.();
  }

  loadChanged(layer: SlideLayer): void {
    const player = this.#player;
    if (layer.failure && layer.showError?.()) {
      this.#withErrorView.add(layer);
      player.reportError(layer.index(), layer.failure);
    } else if (layer.failure && layer === this.#stack.shown) {
      // A video that fails still shows its last frame, so it can stay until a pause ends.
      const cameBy = layer.loaded() ? undefined : this.lastChange;
      this.timeouts.failedSlides.leaveShown(layer.failure, cameBy);
      layer.finish();
    } else if (layer.loaded()) layer.reveal.revealImage(this.#host.fadeTime());

    if (layer === this.#stack.next) this.#reportReadiness(layer);
    else player.refresh();
  }

  /** Loads a slide again, unless the user is interacting with it. */
  reload(layer: SlideLayer): void {
    const player = this.#player;
    if (layer === this.#stack.shown && !player.holds.has('drag')) player.reloadShown();
    if (layer !== this.#stack.next || player.pinned) return;
    this.drop();
    player.recheckNext();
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

  /** Whether the existing next layer can be used for an item. */
  #canReuseNext(item: unknown, again: boolean): boolean {
    const { next } = this.#stack;
    if (!next || !(again || sameItem(next.item(), item, this.#player.options.trackBy)))
      return false;
    return srcOf(next.item()) === srcOf(item);
  }

  /** An item is never in the DOM twice, except a picture where a later render would flash. */
  #isStillLeaving(layer: SlideLayer): boolean {
    const { leaving } = this.#stack;
    if (!leaving || (quirks().flashesOnRender && leaving.img)) return false;
    return sameItem(leaving.item(), layer.item(), this.#player.options.trackBy);
  }

  #reportReadiness(layer: SlideLayer): void {
    if (layer.failure && !this.#withErrorView.has(layer))
      this.timeouts.failedSlides.skipNext(layer.failure);
    else if (!layer.loading) this.#onReady!('loaded');
    else if (layer.reveal.canShowPlaceholder) this.#onReady!('placeholder');
  }
}
