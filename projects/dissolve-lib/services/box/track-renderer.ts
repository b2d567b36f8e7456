import { signal } from '@angular/core';
import type { Controller, FadePreview, SlidesView } from 'dissolve-lib/engine/controller';
import { isInUse } from 'dissolve-lib/engine/interaction';
import type { ContentLoad } from 'dissolve-lib/engine/loading';
import { LoadTimeouts } from 'dissolve-lib/engine/player';
import { nextMicrotask, outsideAngular, platform, unmasked } from 'dissolve-lib/util';
import type { Fade, ElementRenderer } from '../element-renderer';
import type { TrackState, ItemAppearance } from '../track';
import type { ClassRenderer } from '../class-renderer';
import type { Box } from './box';
import type { BoxFade } from './box-fade';
import { BoxFades } from './box-fades';
import { BoxPreview } from './box-preview';
import { ClipTimer } from './clip-timer';
import { InitialItemLoader } from './initial-item-loader';
import { TrackElements } from './track-elements';
import { TrackViews } from './track-views';
import { TrackVisibility } from './track-visibility';
import { markKenBurns } from './styles';
import { warnOfWrongTracks } from './usage-warnings';

const renderers = /* @__PURE__ */ new WeakMap<object, TrackRenderer>();

/**
 * Manages a service's DOM elements, in all of its boxes. Commands only record the wanted state;
 * after the app has rendered it, `#sync` updates the elements.
 */
export class TrackRenderer implements ElementRenderer, SlidesView {
  readonly controller: Controller;
  readonly initialItem: InitialItemLoader;
  readonly clipTimer: ClipTimer;
  readonly clipProgress;
  readonly downloading = signal(true);
  isNew = true;

  readonly #classes: ClassRenderer<unknown>;
  readonly #timeouts: LoadTimeouts<unknown>;
  readonly #boxes = new Set<Box>();
  readonly #tracks = [new TrackElements('itemA'), new TrackElements('itemB')];
  readonly #views: TrackViews;
  readonly #fades = new BoxFades();
  readonly #visibility: TrackVisibility;
  /** The preload of the next item. `ready` is the player's callback, until loading starts. */
  #nextLoad: {
    appearance?: ItemAppearance<unknown>;
    content?: ContentLoad;
    ready?: () => void;
  } = {};
  #unrendered = false;
  #syncAgain = false;
  #isSyncScheduled = false;

  private constructor(classes: ClassRenderer<unknown>) {
    this.#classes = classes;
    this.controller = classes.controller;
    this.#timeouts = new LoadTimeouts(classes.player, {
      loadTimeout: () => this.loadTimeout(),
      isShownLoading: () => this.#boxes.size > 0 && this.initialItem.loading,
      onLate: () => this.rendered(),
      onTimeout: (item) =>
        item === 'next'
          ? this.#nextLoad.content?.giveUpMinor() || this.#timeouts.failedSlides.skipNext('timeout')
          : this.initialItem.fail('timeout'),
    });
    this.#views = new TrackViews(classes);
    this.initialItem = new InitialItemLoader(classes, this.#timeouts.failedSlides);
    this.clipTimer = new ClipTimer(classes, (item) => this.#trackOf(item)?.elements ?? []);
    this.clipProgress = this.clipTimer.progress;
    this.#visibility = new TrackVisibility(this.controller, this.#boxes, () =>
      this.updateOffscreen(),
    );
  }

  static of(classes: ClassRenderer<unknown>): TrackRenderer {
    if (!renderers.has(classes)) renderers.set(classes, new TrackRenderer(classes));
    return renderers.get(classes)!;
  }

  get inUse(): boolean {
    return this.controller.pressed || this.#inRole('shown').some(isInUse);
  }

  get isShownDestroyed(): boolean {
    return !!this.#trackOf(this.#classes.shown)?.view.isDestroyed;
  }

  loadTimeout(): number {
    return this.#classes.settings.loadTimeout;
  }

  boxes(): HTMLElement[] {
    return [...this.#boxes].map(({ element }) => element);
  }

  currentElements(): HTMLElement[] {
    return this.#trackOf(this.#classes.shown)?.elements ?? [];
  }

  add(box: Box): void {
    this.#boxes.add(box);
    this.#unrendered = true;
    this.controller.view.set(this);
    // In jsdom nothing loads or fades, so unit tests use the service's own timers.
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (onServer || platform().paints) this.#classes.setElementRenderer(this);
  }

  /** With `keepFrame`, its elements stay as they are. */
  remove(box: Box, keepFrame: boolean): void {
    this.#boxes.delete(box);
    const abandoned = this.#boxes.size ? undefined : this.#fades.current?.fade;
    if (!this.#boxes.size) this.#release(keepFrame);
    // Deferred, since the service must not emit during change detection.
    nextMicrotask().then(() => {
      if (!this.#boxes.size) {
        this.controller.view.set(undefined);
        this.#classes.setElementRenderer(undefined);
      }
      abandoned?.end();
      this.#timeouts.update();
      this.updateOffscreen();
    });
  }

  preload(ready: () => void): void {
    const appearance = this.#classes.next;
    const content = appearance === this.#nextLoad.appearance ? this.#nextLoad.content : undefined;
    this.#nextLoad = { appearance, ready, content };
    this.#syncSoon();
  }

  previewFade(): FadePreview | undefined {
    const { settings, shown, next } = this.#classes;
    const [from, to] = [this.#trackOf(shown), this.#trackOf(next)];
    const isStill = this.#fades.areGone && !this.#unrendered && !this.initialItem.revealing;
    const canHold = settings.transitionDuration > 0 && !this.#fadesByClasses;
    if (!isStill || !canHold || !from?.elements.length || !to?.elements.length) return undefined;
    next!.dragged = true;
    this.#fades.preview = new BoxPreview(from, to, this.boxes(), settings.transitionDuration);
    return this.#fades.preview;
  }

  takeFade(fade: Fade): boolean {
    if (!this.#boxes.size) return false;
    this.#fades.begin(fade, this.#fadesByClasses, this.boxes());
    this.initialItem.markPreloaded();
    return true;
  }

  update(...states: TrackState<unknown>[]): void {
    const classes = this.#classes;
    const { seeking, next, pinned } = classes.player;
    this.#fades.update(classes.fade, !!pinned);
    const isScripted = this.#fades.current?.byClasses === false;
    const wereListed = this.#tracks.map(({ state }) => state?.isListed);
    states.forEach((state, at) => {
      const track = this.#tracks[at];
      if (track.setState(state)) this.#unrendered = true;
      state.extraClasses.push(track.classes);
      if (isScripted && state.role !== 'hidden') state.extraClasses.push('da-scripted');
    });
    const leaving = this.#tracks.find(({ state }) => state!.role === 'leaving');
    const rendersNext = this.#views.limit(
      leaving,
      this.#trackOf(classes.shown),
      this.#trackOf(classes.next),
    );
    this.#unrendered ||= states.some(({ isListed }, at) => isListed !== wereListed[at]);
    if (!this.#unrendered) this.#applyPause();
    if (seeking || this.controller.dragged) this.#fades.current?.speedUp();
    const loadsNext = rendersNext && !!next && !next.ready && !next.postponed;
    this.downloading.set(this.initialItem.loading || loadsNext);
    this.clipTimer.update();
    this.#timeouts.update();
  }

  /** Called after a render. Deferred, since under zone.js only one track may have changed so far. */
  rendered(): void {
    this.isNew = false;
    if (!this.#unrendered && !this.#syncAgain) return;
    this.#unrendered = false;
    this.#syncAgain = true;
    this.#views.rendered(this.boxes(), this.#trackOf(this.#classes.next));
    this.#syncSoon();
  }

  isInTrack(node: Node): boolean {
    return this.#tracks.some(({ elements }) =>
      elements.some((track) => unmasked(track).contains(node)),
    );
  }

  /** Called when a box enters or leaves the viewport. */
  updateOffscreen(): void {
    this.#visibility.update(this.#visibleTracks());
    if (this.initialItem.loading) this.#syncSoon();
  }

  get #fadesByClasses(): boolean {
    const { fadeInOverride, fadeOutOverride } = this.#classes.settings;
    return !!(fadeInOverride || fadeOutOverride);
  }

  #applyPause(): void {
    const paused = this.#classes.player.holds.has('paused') || this.controller.clipHolds.size > 0;
    for (const track of this.#tracks) track.applyPause(paused);
  }

  #trackOf(appearance: ItemAppearance<unknown> | undefined): TrackElements | undefined {
    return appearance && this.#tracks.find(({ state }) => state?.appearance === appearance);
  }

  #visibleTracks(): HTMLElement[] {
    return [...this.#inRole('shown'), ...this.#inRole('leaving')];
  }

  #inRole(role: TrackState<unknown>['role']): HTMLElement[] {
    return this.#tracks.flatMap(({ state, elements }) => (state?.role === role ? elements : []));
  }

  #syncSoon(): void {
    if (!platform().paints || this.#isSyncScheduled) return;
    this.#isSyncScheduled = true;
    outsideAngular(() => nextMicrotask().then(() => this.#sync()));
  }

  #sync(): void {
    const tracks = this.#tracks;
    this.#isSyncScheduled = false;
    if (this.#unrendered || !this.#boxes.size) return;
    this.#syncAgain = tracks.some(({ stale }) => stale);
    if (this.#syncAgain) return;

    const fade = this.#fades.current;
    this.#fades.removeEnded();
    for (const track of tracks) track.find(this.boxes());
    for (const track of tracks) track.applyRole();
    this.#applyPause();
    const hasOneView = tracks.some(({ view }) => view.isDestroyed);
    for (const track of tracks) track.setInForm(hasOneView || track.state!.role === 'shown');
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfWrongTracks(tracks, !!fade);
    this.boxes().forEach(markKenBurns);
    for (const track of tracks) {
      if (!fade?.byClasses || track.state!.role === 'hidden') track.skipTransitions();
    }
    // The track elements may be rendered later, as with `@defer`.
    this.#syncAgain = tracks.some(({ state, elements }) => state!.isListed && !elements.length);

    const { shown, next, player } = this.#classes;
    const visibility = this.#visibility;
    if (!fade) this.initialItem.update(this.#trackOf(shown), [...this.#boxes], visibility.onScreen);
    this.#waitForNext(this.#trackOf(next));
    if (fade && !fade.started) this.#start(fade);
    if (this.clipTimer.update()) player.refresh();
    if (visibility.areBoxesOff) visibility.update(this.#visibleTracks());
  }

  #start(fade: BoxFade): void {
    const outgoing = this.#inRole('leaving');
    // In the second half of a sequence, the outgoing track already holds the next item.
    if (!outgoing.length) this.initialItem.cancelReveal();
    fade.start({ outgoing, incoming: this.#inRole('shown'), hasGaps: this.initialItem.abandon() });
    if (this.#classes.player.seeking || this.controller.dragged) fade.speedUp();
  }

  #waitForNext(back: TrackElements | undefined): void {
    const load = this.#nextLoad;
    const { ready } = load;
    if (!back?.state!.isListed || back.state!.appearance !== load.appearance) return;
    if (back.added.length) load.content = undefined;
    if (!ready) return load.content ? undefined : this.#classes.player.recheckNext();

    load.ready = undefined;
    load.content ??= back.load();
    load.content.loadEagerly();
    load.content.loaded.then((loaded) => {
      if (load !== this.#nextLoad || load.appearance !== this.#classes.next) return;
      if (loaded) ready();
      else this.#timeouts.failedSlides.skipNext('error');
    });
  }

  #release(keepFrame: boolean): void {
    this.#fades.reset(keepFrame);
    this.isNew = true;
    this.#classes.list.boxInjector = undefined;
    this.initialItem.reset(keepFrame);
    for (const track of this.#tracks) track.reset(keepFrame);
    this.clipTimer.update();
    this.#nextLoad = {};
  }
}
