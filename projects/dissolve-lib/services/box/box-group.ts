import { signal } from '@angular/core';
import type { Controller, SlidesView } from 'dissolve-lib/engine/controller';
import { isInUse } from 'dissolve-lib/engine/interaction';
import type { AppView } from 'dissolve-lib/engine/layers';
import { LoadTimeouts } from 'dissolve-lib/engine/player';
import { boxOf } from 'dissolve-lib/engine/slides';
import {
  hasFields,
  isInForm,
  moveFocusOut,
  nextMicrotask,
  outsideAngular,
  platform,
} from 'dissolve-lib/util';
import type { Boxes, Fade } from '../boxes';
import type { ClassRenderer } from '../class-renderer';
import type { TrackState } from '../track';
import type { Box } from './box';
import { BoxAnimations } from './box-animations';
import type { BoxFade } from './box-fade';
import { ClipTimer } from './clip-timer';
import { InitialItemLoader } from './initial-item-loader';
import { NextItemLoader } from './next-item-loader';
import { markKenBurns } from './styles';
import { TrackPair } from './track-pair';
import { TrackVisibility } from './track-visibility';
import { warnOfWrongTracks } from './usage-warnings';

/**
 * How far the page is behind the tracks' states:
 * - `new`: no box has been rendered yet
 * - `changed`: the app has yet to render them
 * - `rendered`: it has, but some elements are still to be found
 * - `synced`: not at all
 */
type RenderState = 'new' | 'changed' | 'rendered' | 'synced';

/**
 * All the boxes of one service. Commands only record the wanted state. After the app has rendered
 * that, `#sync` finds the elements, and passes them to the parts that load, fade and time them.
 */
export class BoxGroup implements Boxes, SlidesView {
  readonly controller: Controller;
  readonly tracks: TrackPair;
  readonly animations = new BoxAnimations();
  readonly initialItem: InitialItemLoader;
  readonly clipTimer: ClipTimer;
  readonly clipProgress;
  readonly downloading = signal(true);

  readonly #classes: ClassRenderer<unknown>;
  readonly #timeouts: LoadTimeouts<unknown>;
  readonly #nextItem: NextItemLoader;
  readonly #boxes = new Set<Box>();
  readonly #visibility: TrackVisibility;
  #state: RenderState = 'new';
  #isSyncScheduled = false;

  constructor(classes: ClassRenderer<unknown>) {
    this.#classes = classes;
    this.controller = classes.controller;
    this.tracks = new TrackPair(classes, (track) => this.#moveFocusOut(track));
    this.#timeouts = new LoadTimeouts(classes.player, {
      loadTimeout: () => this.loadTimeout(),
      isShownLoading: () => this.#boxes.size > 0 && this.initialItem.loading,
      onLate: () => this.rendered(),
      onTimeout: (item) =>
        item === 'next' ? this.#nextItem.timeOut() : this.initialItem.fail('timeout'),
    });
    this.initialItem = new InitialItemLoader(classes, this.#timeouts.failedSlides);
    this.#nextItem = new NextItemLoader(classes, this.#timeouts.failedSlides);
    this.clipTimer = new ClipTimer(classes, (item) => this.tracks.of(item)?.elements ?? []);
    this.clipProgress = this.clipTimer.progress;
    this.#visibility = new TrackVisibility(this.controller, this.#boxes, () =>
      this.updateOffscreen(),
    );
  }

  get isNew(): boolean {
    return this.#state === 'new';
  }

  /** Whether nothing is fading, or waiting to be rendered. */
  get isStill(): boolean {
    return this.animations.areGone && this.#isRendered && !this.initialItem.revealing;
  }

  get fadesByClasses(): boolean {
    const { fadeInOverride, fadeOutOverride } = this.#classes.settings;
    return !!(fadeInOverride || fadeOutOverride);
  }

  get inUse(): boolean {
    return this.controller.pressed || this.tracks.elementsIn('shown').some(isInUse);
  }

  get shownView(): AppView | undefined {
    return this.tracks.shown?.view;
  }

  loadTimeout(): number {
    return this.#classes.settings.loadTimeout;
  }

  boxes(): HTMLElement[] {
    return [...this.#boxes].map(({ element }) => element);
  }

  currentElements(): HTMLElement[] {
    return this.tracks.shown?.elements ?? [];
  }

  add(box: Box): void {
    this.#boxes.add(box);
    if (!this.isNew) this.#state = 'changed';
    this.controller.view.set(this);
    // Where nothing loads or fades, as in a unit test, the service runs on its own timers.
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (onServer || platform().paints) this.#classes.setBoxes(this);
  }

  /** With `keepFrame`, its elements stay as they are. */
  remove(box: Box, keepFrame: boolean): void {
    this.#boxes.delete(box);
    const abandoned = this.#boxes.size ? undefined : this.animations.current?.fade;
    if (!this.#boxes.size) this.#release(keepFrame);
    // Deferred, since the service must not emit during change detection.
    nextMicrotask().then(() => {
      if (!this.#boxes.size && this.controller.view() === this) {
        this.controller.view.set(undefined);
        this.#classes.setBoxes(undefined);
      }
      abandoned?.end();
      this.#timeouts.update();
      this.updateOffscreen();
    });
  }

  preload(ready: () => void): void {
    this.#nextItem.request(ready);
    this.#syncSoon();
  }

  takeFade(fade: Fade): boolean {
    if (!this.#boxes.size) return false;
    const visible = this.tracks.elementsIn('shown', 'leaving');
    this.animations.begin(fade, this.fadesByClasses, this.boxes(), visible);
    this.initialItem.markPreloaded();
    return true;
  }

  update(...states: TrackState<unknown>[]): void {
    const { tracks } = this;
    const { fade, player } = this.#classes;
    this.animations.update(fade, !!player.pinned);
    const isScripted = this.animations.current?.byClasses === false;
    const wereListed = tracks.both.map(({ state }) => state?.isListed);
    const differ = states.map((state, at) => tracks.both[at].setState(state, isScripted));
    const rendersNext = tracks.limitViews();
    const hasChanged = states.some(({ isListed }, at) => differ[at] || isListed !== wereListed[at]);
    if (hasChanged && !this.isNew) this.#state = 'changed';
    if (this.#isRendered && !tracks.stale) tracks.applyPause();
    this.#speedUpIfWanted();
    this.downloading.set(
      this.initialItem.loading || (rendersNext && player.next?.state === 'loading'),
    );
    this.clipTimer.update();
    this.#timeouts.update();
  }

  /** Called when a box's first view has been checked. From then on a step has something to fade from. */
  viewInitialised(): void {
    if (this.isNew) this.#state = 'changed';
  }

  /** Called after a render. The sync is deferred, since under zone.js only one track may have changed so far. */
  rendered(): void {
    if (this.#state === 'synced') return;
    const { player, list } = this.#classes;
    const boxes = this.boxes();
    this.#state = 'rendered';
    // At once, so that a view that may not be there has no time to take effect.
    if (this.tracks.next?.peek(boxes)) player.refresh();
    if (platform().paints) return this.#syncSoon();
    // Nothing follows the elements here, so nothing could keep fields alone.
    list.onlyCurrent ||= boxes.some(isInForm) || hasFields(boxes);
    if (list.onlyCurrent) list.update();
  }

  /** Called when a box enters or leaves the viewport. */
  updateOffscreen(): void {
    this.#visibility.update(this.tracks.elementsIn('shown', 'leaving'));
    if (this.initialItem.loading) this.#syncSoon();
  }

  get #isRendered(): boolean {
    return this.#state === 'rendered' || this.#state === 'synced';
  }

  #syncSoon(): void {
    if (!platform().paints || this.#isSyncScheduled) return;
    this.#isSyncScheduled = true;
    outsideAngular(() => nextMicrotask().then(() => this.#sync()));
  }

  #sync(): void {
    const { tracks } = this;
    this.#isSyncScheduled = false;
    if (!this.#isRendered || !this.#boxes.size) return;
    this.#state = 'rendered';
    if (tracks.stale) return;

    const fade = this.animations.current;
    this.animations.removeEnded();
    // The elements may be rendered later, as with `@defer`.
    if (tracks.find(this.boxes()) && this.#isRendered) this.#state = 'synced';
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfWrongTracks(tracks.both, !!fade);
    this.boxes().forEach(markKenBurns);
    for (const track of tracks.both) {
      if (!fade?.byClasses || track.state!.role === 'hidden') track.skipTransitions();
    }

    const visibility = this.#visibility;
    if (!fade) this.initialItem.update(tracks.shown, [...this.#boxes], visibility.onScreen);
    this.#nextItem.update(tracks.next);
    if (fade && !fade.started) this.#start(fade);
    if (this.clipTimer.update()) this.#classes.player.refresh();
    if (visibility.areBoxesOff) visibility.update(tracks.elementsIn('shown', 'leaving'));
  }

  #start(fade: BoxFade): void {
    const outgoing = this.tracks.elementsIn('leaving');
    // In the second half of a sequence, the outgoing track already holds the next item.
    if (!outgoing.length) this.initialItem.cancelReveal();
    fade.start(outgoing, this.tracks.elementsIn('shown'), this.initialItem.abandon());
    this.#speedUpIfWanted();
  }

  #speedUpIfWanted(): void {
    const { player, dragging } = this.controller;
    if (player.seeking || dragging) this.animations.current?.speedUp();
  }

  /** A box's own carousel has a name for a screen reader to say, which the box has not. */
  #moveFocusOut(track: HTMLElement): void {
    const element = boxOf(track);
    const box = [...this.#boxes].find((one) => one.element === element);
    moveFocusOut(box?.carousel() ?? element, track);
  }

  #release(keepFrame: boolean): void {
    this.animations.reset(keepFrame);
    this.#state = 'new';
    this.#classes.list.boxInjector = undefined;
    this.initialItem.reset(keepFrame);
    this.#nextItem.reset();
    for (const track of this.tracks.both) track.reset(keepFrame);
    this.clipTimer.update();
  }
}
