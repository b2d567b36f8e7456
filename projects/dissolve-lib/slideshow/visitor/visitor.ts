import { fromEvent, type Subscription } from 'rxjs';
import {
  focusIn,
  isReplayed,
  listen,
  REDUCED_MOTION,
  watchMedia,
  watchOffscreen,
  watchTabHidden,
} from 'dissolve-lib/util';
import type { LayerRenderer } from '../layer-renderer';
import { followSwipes } from '../follow-drag';
import { watchHand } from './hand';
import { steerByKey } from '../controls/keys';
import { Swipes } from '../controls/swipes';

/**
 * Lets the visitor's keys, focus, pointer, tab and settings steer and hold a show. Events go
 * missing before hydration and while a page is detached, so it also looks at how things stand.
 */
export class Visitor {
  /** Those who have asked that a resting pointer hold nothing. */
  readonly hoverIgnorers = new Set<unknown>();

  readonly #stage: LayerRenderer;
  readonly #host: HTMLElement;
  readonly #swipes: Swipes;
  #hasMouse = false;
  #hovering = false;
  #keyboardInside = false;

  constructor(stage: LayerRenderer, host: HTMLElement) {
    this.#stage = stage;
    this.#host = host;
    this.#swipes = new Swipes(host, followSwipes(stage, host));
  }

  watch(): Subscription {
    const stage = this.#stage;
    const host = this.#host;
    const { player, holds } = stage;
    const watch = listen(host, {
      focusin: () => this.#readFocus(),
      // When the window loses the focus, the element keeps it, and coming back is no entering.
      focusout: ({ relatedTarget }) => {
        if (!focusIn(host) && !host.contains(relatedTarget as Node | null))
          this.#keyboardInside = false;
      },
      // A finger never leaves, so its hover would last for ever.
      pointerenter: ({ pointerType }) => {
        this.#hasMouse = pointerType === 'mouse';
        this.#hover(this.#hasMouse);
      },
      pointerleave: () => this.#hover(false),
    });
    this.#hasMouse = !!globalThis.matchMedia?.('(hover: hover)').matches;

    watch.add(this.#swipes.watch());
    watch.add(
      watchHand(host, (hand) => {
        stage.pressed = hand !== 'away';
        holds.set(this, 'drag', hand === 'busy');
      }),
    );
    watch.add(
      fromEvent(document, 'pointerover').subscribe(() => this.#hovering && this.#readHover()),
    );
    watch.add(watchTabHidden().subscribe((hidden) => holds.set(this, 'hidden', hidden)));
    watch.add(
      watchOffscreen(host).subscribe((offscreen) => {
        if (offscreen) this.#swipes.end();
        this.#readHover();
        this.#readFocus();
        holds.set(this, 'offscreen', offscreen);
      }),
    );
    watch.add(
      watchMedia(REDUCED_MOTION).subscribe((reduced) => {
        stage.reducedMotion = reduced;
        if (reduced) player.hold('paused', true);
      }),
    );
    return watch;
  }

  /** Keys, and a pointer's presses, come through Angular, which replays those before hydration. */
  onKey(event: KeyboardEvent): void {
    steerByKey(this.#stage.player, this.#host, event);
  }

  onPointer(event: PointerEvent): void {
    if (isReplayed(event)) this.#swipes[event.type === 'pointerup' ? 'release' : 'press'](event);
  }

  /** Holds the show or lets it go, as the pointer and the settings now are. */
  applyHover(): void {
    const counts = this.#stage.settings.pauseOnHover() && !this.hoverIgnorers.size;
    this.#stage.holds.set(this, 'hover', this.#hovering && counts);
  }

  /** The pointer that pressed play is still over the slides, and would go on holding them. */
  forgetHover(): void {
    this.#stage.holds.set(this, 'hover', false);
  }

  /** What the fingers are doing now is no swipe. */
  yieldGesture(): void {
    this.#swipes.end();
  }

  #hover(hovering: boolean): void {
    this.#hovering = hovering;
    this.applyHover();
  }

  #readHover(): void {
    const hovering = this.#hasMouse && this.#host.matches(':hover');
    if (hovering !== this.#hovering) this.#hover(hovering);
  }

  #readFocus(): void {
    const host = this.#host;
    const focused = focusIn(host);
    // The host has the focus after a click, or from a slide that left, unless it is a tab stop.
    const isStop = focused !== host || host.tabIndex >= 0;
    const byKeyboard = isStop && !!focused?.matches(':focus-visible');
    if (byKeyboard && !this.#keyboardInside) this.#stage.player.hold('paused', true);
    this.#keyboardInside = !!focused && (byKeyboard || this.#keyboardInside);
  }
}
