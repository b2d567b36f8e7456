import { signal } from '@angular/core';
import type { Subscription } from 'rxjs';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import type { Step } from 'dissolve-lib/engine/player';
import {
  DRAG_THRESHOLD,
  isReplayed,
  listen,
  nextMicrotask,
  preventFling,
  sideOf,
  swallowClick,
} from 'dissolve-lib/util';
import { isClaimed, isDraggable, isOnText } from './event-targets';

/** A drag of fewer px than this snaps back. */
const SHORTEST_SWIPE = 40;

/** Every element that handles swipes, and whether those are turned on. Of nested ones, the innermost gets a gesture. */
const hosts = /* @__PURE__ */ new WeakMap<Element, () => boolean>();

/** Tells sideways drags from taps, scrolling and selecting, and keeps them from opening a link. */
export class Swipes {
  readonly dragging = signal(false);

  readonly #host: HTMLElement;
  readonly #controller: ControllerApi;
  /** The press that may become a swipe. */
  #down: PointerEvent | undefined;
  /** Whether that press has bubbled up to the host. */
  #bubbled = false;
  #swallowClick = false;

  constructor(host: HTMLElement, controller: ControllerApi, enabled: () => boolean) {
    this.#host = host;
    this.#controller = controller;
    hosts.set(host, enabled);
  }

  watch(): Subscription {
    const yieldIfPrevented = (event: Event): void => {
      if (event.defaultPrevented && !this.dragging()) this.end();
    };
    // In the bubble phase, so that the app's own widgets can stop an event first.
    const watch = listen(
      this.#host,
      {
        pointerdown: (event) => {
          this.#bubbled = true;
          yieldIfPrevented(event);
        },
        mousedown: yieldIfPrevented,
        touchstart: yieldIfPrevented,
        pointermove: (event) => {
          yieldIfPrevented(event);
          this.#move(event);
        },
      },
      { passive: true },
    );
    const listeners = {
      pointerdown: (event: PointerEvent) => this.#press(event),
      pointerup: (event: PointerEvent) => this.#release(event),
      pointercancel: (event: PointerEvent) => this.#release(event),
      dragstart: (event: Event) => this.#down && event.preventDefault(),
      click: (event: MouseEvent) => this.#swallowClick && swallowClick(event),
    };
    watch.add(listen(this.#host, listeners, { capture: true }));
    watch.add(preventFling(this.#host, this.dragging));
    // A service outlives its carousel. The wait keeps its events out of change detection.
    watch.add(() => void nextMicrotask().then(() => this.end()));
    return watch;
  }

  /** Takes a `pointerdown` or `pointerup` from before hydration, which `watch` has missed. */
  replay(event: PointerEvent): void {
    if (!isReplayed(event)) return;
    if (event.type === 'pointerup') this.#release(event);
    else this.#press(event);
  }

  /** Ends a drag, if there is one. */
  end(heading = 0): void {
    if (this.dragging()) {
      // Before the release, so that the transition starts from where the slides were dragged to.
      if (heading) this.#controller.step(this.#stepFor(heading), 'swipe');
      const done = (): void => this.#controller.hold(this, 'drag', false);
      const follower = this.#controller.view()?.follower;
      if (follower) follower.release(!!heading, done);
      else done();
    }
    this.#down = undefined;
    this.dragging.set(false);
  }

  #press(event: PointerEvent): void {
    if (this.dragging()) return;
    const host = this.#host;
    const ours = closestHost(event.target as Element) === host && !event.button;
    this.#swallowClick = false;
    this.#bubbled = false;
    const taken = isClaimed(host, event) || isDraggable(host, event) || isOnText(host, event);
    this.#down = ours && !taken ? event : undefined;
  }

  #release(event: PointerEvent): void {
    if (event.pointerId !== this.#down?.pointerId) return;
    const offset = event.clientX - this.#down.clientX;
    // Only the first and last events of a swipe before hydration are replayed.
    if (isReplayed(event)) this.dragging.set(this.#isSideways(event));
    const swiped = event.type === 'pointerup' && Math.abs(offset) >= SHORTEST_SWIPE;
    this.end(swiped ? Math.sign(offset) : 0);
  }

  #move(event: PointerEvent): void {
    if (event.pointerId !== this.#down?.pointerId) return;
    const target = this.#down.target as Element;
    const capturedByWidget =
      event.pointerType === 'mouse' &&
      target !== this.#host &&
      target.hasPointerCapture(event.pointerId);
    if (!event.buttons || !this.#bubbled || capturedByWidget) return this.end();
    if (!this.dragging() && this.#isSideways(event)) {
      this.dragging.set(true);
      this.#swallowClick = true;
      this.#controller.hold(this, 'drag', true);
      this.#host.setPointerCapture(event.pointerId);
    }
    if (!this.dragging()) return;
    getSelection()?.empty();
    const offset = event.clientX - this.#down.clientX;
    this.#controller.view()?.follower?.move(offset, this.#stepFor(offset));
  }

  #stepFor(offset: number): Step {
    return sideOf(this.#host, offset < 0 ? 1 : -1);
  }

  #isSideways({ clientX, clientY }: PointerEvent): boolean {
    const { clientX: x, clientY: y } = this.#down!;
    return Math.abs(clientX - x) > Math.max(DRAG_THRESHOLD, Math.abs(clientY - y));
  }
}

function closestHost(element: Element | null): Element | null {
  return !element || hosts.get(element)?.() ? element : closestHost(element.parentElement);
}
