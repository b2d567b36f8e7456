import { fromEvent, type Subscription } from 'rxjs';
import {
  REDUCED_MOTION,
  watchMedia,
  watchOffscreen,
  watchTabHidden,
} from '../../private/base/conditions';
import { focusIn } from '../../private/base/focus';
import { listen } from '../../private/base/listen';
import type { LayerStage } from '../layer-stage';
import { followSwipes } from './drag';
import { steerByKey } from './keys';
import { Swipes } from './swipe';
import { isReplayed } from './targets';

/**
 * Lets the visitor's keys, focus, pointer, tab and settings steer and hold a show. Events go
 * missing before hydration and while a page is detached, so it also looks at how things stand.
 */
export class Visitor {
  /** On a kiosk a pointer is left lying anywhere. */
  ignoresHover = false;

  readonly #stage: LayerStage;
  readonly #host: HTMLElement;
  readonly #swipes: Swipes;
  #hasMouse = false;
  #hovering = false;
  #keyboardInside = false;

  constructor(stage: LayerStage) {
    this.#stage = stage;
    this.#host = stage.owner.host;
    this.#swipes = new Swipes(this.#host, followSwipes(stage));
  }

  watch(): Subscription {
    const [stage, host] = [this.#stage, this.#host];
    const { player } = stage;
    const watch = listen(host, {
      focusin: () => this.#readFocus(),
      // When the window loses the focus, the element keeps it, and coming back is no entering.
      focusout: ({ relatedTarget }) => {
        if (!focusIn(host) && !host.contains(relatedTarget as Node | null))
          this.#keyboardInside = false;
      },
      // A finger never leaves, so its hover would last for ever.
      pointerenter: ({ pointerType }) => this.#hover((this.#hasMouse = pointerType === 'mouse')),
      pointerleave: () => this.#hover(false),
    });
    this.#hasMouse = !!globalThis.matchMedia?.('(hover: hover)').matches;

    const popups = new MutationObserver(() => player.refresh());
    popups.observe(host, { subtree: true, attributeFilter: ['aria-expanded'] });
    watch.add(() => popups.disconnect());
    watch.add(this.#swipes.watch());
    watch.add(
      fromEvent(document, 'pointerover').subscribe(() => this.#hovering && this.#readHover()),
    );
    watch.add(watchTabHidden().subscribe((hidden) => player.hold('hidden', hidden)));
    watch.add(
      watchOffscreen(host).subscribe((offscreen) => {
        if (offscreen) this.#swipes.end();
        this.#readHover();
        this.#readFocus();
        player.hold('offscreen', offscreen);
      }),
    );
    watch.add(
      watchMedia(REDUCED_MOTION).subscribe((reduced) => {
        stage.calm = reduced;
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
    const holds = this.#stage.settings.pauseOnHover() && !this.ignoresHover;
    this.#stage.player.hold('hover', this.#hovering && holds);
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
