import { Holds, LoadTimeouts } from 'dissolve-lib/engine/player';
import type { TrackName } from 'dissolve-lib/engine/slides';
import { isRealBrowser, nextMicrotask, outsideAngular } from 'dissolve-lib/util';
import type { Fade, ElementRenderer } from '../element-renderer';
import type { TrackState, Showing } from '../track';
import type { ClassRenderer } from '../class-renderer';
import type { Box } from './box';
import { BoxFade } from './box-fade';
import { InitialItemLoader } from './initial-item-loader';
import { allLoaded, hasten, loadsIn } from './loads';
import { TrackElements } from './track-elements';

const sights = /* @__PURE__ */ new WeakMap<object, TrackRenderer>();

/**
 * Sees a service's elements for it, in all the boxes that it has. Commands only note what is wanted;
 * once the app has rendered that, `#look` brings the elements into line.
 */
export class TrackRenderer implements ElementRenderer {
  readonly holds: Holds;

  readonly #stage: ClassRenderer<unknown>;
  readonly #patience: LoadTimeouts<unknown>;
  readonly #boxes = new Set<Box>();
  readonly #tracks = { itemA: new TrackElements('itemA'), itemB: new TrackElements('itemB') };
  readonly #front: InitialItemLoader;
  /** The wait for the cued item. `ready` is the player's, until it has been given to `loaded`. */
  #cue: { showing?: Showing<unknown>; loaded?: Promise<boolean>; ready?: () => void } = {};
  /** The fade that is to be played, and the one whose animations are on the elements. */
  #fade: BoxFade | undefined;
  #playing: BoxFade | undefined;
  #unrendered = false;
  #looksAgain = false;
  #reducedMotion = false;
  #warned = false;

  private constructor(stage: ClassRenderer<unknown>) {
    this.#stage = stage;
    this.#front = new InitialItemLoader(stage);
    this.holds = new Holds(stage.player);
    this.#patience = new LoadTimeouts(stage.player, {
      loadTimeout: () => stage.settings.loadTimeout,
      loadingShown: () => this.#boxes.size > 0 && this.loading,
      remind: () => this.rendered(),
      timeOut: (item) =>
        item === 'cued' ? this.#patience.failCued('timeout') : this.#front.fail('timeout'),
    });
  }

  static of(stage: ClassRenderer<unknown>): TrackRenderer {
    if (!sights.has(stage)) sights.set(stage, new TrackRenderer(stage));
    return sights.get(stage)!;
  }

  get loading(): boolean {
    return this.#front.loading;
  }

  get arriving(): boolean {
    return this.#front.arriving;
  }

  add(box: Box): void {
    this.#boxes.add(box);
    this.#unrendered = true;
    // In jsdom nothing loads or fades, so a unit test gets the service's own timers.
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (onServer || isRealBrowser()) this.#stage.setSight(this);
  }

  /** With `lingers`, its elements keep the frame that they have. */
  remove(box: Box, lingers: boolean): void {
    this.#boxes.delete(box);
    const abandoned = this.#boxes.size ? undefined : this.#fade?.fade;
    if (!this.#boxes.size) this.#letGo(lingers);
    // Later, since the service must send no event in the middle of a check.
    nextMicrotask().then(() => {
      if (!this.#boxes.size) this.#stage.setSight(undefined);
      abandoned?.end();
      this.#patience.update();
      this.noteScreen();
    });
  }

  cue(ready: () => void): void {
    const showing = this.#stage.cued;
    this.#cue = {
      showing,
      ready,
      loaded: showing === this.#cue.showing ? this.#cue.loaded : undefined,
    };
    this.#lookSoon();
  }

  takeFade(fade: Fade): boolean {
    const { settings } = this.#stage;
    if (!this.#boxes.size) return false;
    const byClasses = !!(settings.fadeInOverride || settings.fadeOutOverride);
    this.#fade = new BoxFade(fade, byClasses, this.#elements(), this.#reducedMotion);
    this.#front.wasAwaited();
    return true;
  }

  classesFor(name: TrackName, look: TrackState<unknown>): string {
    const track = this.#tracks[name];
    if (track.setLook(look)) this.#unrendered = true;
    const isScripted = this.#fade?.byClasses === false && this.#fade.fade === this.#stage.fade;
    return isScripted && look.role !== 'hidden' ? `${track.classes} da-scripted` : track.classes;
  }

  update(): void {
    if (this.#fade?.fade !== this.#stage.fade) this.#fade = undefined;
    if (this.#stage.player.seeking) this.#fade?.hurry();
    this.#patience.update();
  }

  /** The app has rendered. Under zone.js that may come between the two tracks' changes, so it looks later. */
  rendered(): void {
    if (!this.#unrendered && !this.#looksAgain) return;
    this.#unrendered = false;
    this.#lookSoon();
  }

  isInTrack(node: Node | null | undefined): boolean {
    const tracks = Object.values(this.#tracks).flatMap(({ elements }) => elements);
    return !!node && tracks.some((track) => track.contains(node));
  }

  /** A box has come on the screen, or has left it. */
  noteScreen(): void {
    const boxes = [...this.#boxes];
    this.holds.set(
      this,
      'offscreen',
      boxes.length > 0 && boxes.every(({ onScreen }) => onScreen === false),
    );
    if (this.loading) this.#lookSoon();
  }

  noteMotion(reduced: boolean): void {
    if (reduced && !this.#reducedMotion) this.#stage.player.hold('paused', true);
    this.#reducedMotion = reduced;
  }

  #elements(): HTMLElement[] {
    return [...this.#boxes].map(({ element }) => element);
  }

  #lookSoon(): void {
    if (isRealBrowser()) outsideAngular(() => nextMicrotask().then(() => this.#look()));
  }

  #look(): void {
    const tracks = Object.values(this.#tracks);
    if (this.#unrendered || !this.#boxes.size) return;
    this.#looksAgain = tracks.some(({ behind }) => behind);
    if (this.#looksAgain) return;

    const fade = this.#fade;
    if (this.#playing !== fade) this.#playing?.stop();
    this.#playing = fade;
    for (const track of tracks) track.find(this.#elements());
    for (const track of tracks) track.applyRole();
    for (const track of tracks) {
      if (!fade?.byClasses || track.look!.role === 'hidden') track.skipTransitions();
    }
    // What wears the classes may itself come later, as under `@defer`.
    this.#looksAgain = !!this.#stage.shown && tracks.some(({ elements }) => !elements.length);

    const { shown, cued } = this.#stage;
    const trackOf = (showing: unknown): TrackElements | undefined =>
      showing ? tracks.find(({ look }) => look!.showing === showing) : undefined;
    if (!fade) this.#front.look(trackOf(shown), [...this.#boxes], this.#reducedMotion);
    this.#awaitCue(trackOf(cued));
    if (fade && !fade.started) this.#start(fade, tracks);
  }

  #start(fade: BoxFade, tracks: TrackElements[]): void {
    const inRole = (role: TrackState<unknown>['role']): HTMLElement[] =>
      tracks.flatMap(({ look, elements }) => (look!.role === role ? elements : []));
    const outgoing = inRole('leaving');
    // In the second half of a sequence, the track that has left holds the next item already.
    if (!outgoing.length) this.#front.endArrival();
    fade.start({ outgoing, incoming: inRole('shown'), hasGaps: this.#front.abandon() });
    if (this.#stage.player.seeking) fade.hurry();

    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (this.#warned || tracks.some(({ elements }) => elements.length)) return;
      this.#warned = true;
      console.warn(
        'dissolve-lib: nothing inside [dissolveTracks] wears the klass of its service. ' +
          'Bind it on each track, as in <div [class]="item.klass">.',
      );
    }
  }

  #awaitCue(back: TrackElements | undefined): void {
    const cue = this.#cue;
    const { ready } = cue;
    if (!back || back.look!.showing !== cue.showing) return;
    if (back.newcomers.length) cue.loaded = undefined;
    if (!ready) return cue.loaded ? undefined : this.#stage.player.recheckCue();

    cue.ready = undefined;
    hasten(back.elements);
    cue.loaded ??= allLoaded(loadsIn(back.elements));
    cue.loaded.then((whole) => {
      if (cue !== this.#cue || cue.showing !== this.#stage.cued) return;
      if (whole) ready();
      else this.#patience.failCued('error');
    });
  }

  #letGo(lingers: boolean): void {
    if (!lingers) this.#playing?.stop();
    this.#front.forget(lingers);
    for (const track of Object.values(this.#tracks)) {
      if (!lingers && track.look) track.applyRole('shown');
      track.forget();
    }
    this.#fade = this.#playing = undefined;
    this.#cue = {};
  }
}
