import type { Subscription } from 'rxjs';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import type { Step } from 'dissolve-lib/engine/player';
import {
  DRAG_THRESHOLD,
  isReplayed,
  listen,
  preventFling,
  sideOf,
  swallowClick,
} from 'dissolve-lib/util';
import { isClaimed, isDraggable, isOnText } from './event-targets';

/** A renderer's part in a swipe: it moves the slides with the pointer. */
export interface DragFollower {
  /** The pointer is `offset` px to the right of where it went down, heading for `step`. */
  move(offset: number, step: Step): void;
  /** The pointer was released. Calls `done` once the slides are back, unless a new drag began. */
  release(swiped: boolean, done: () => void): void;
}

/** A drag of fewer px than this snaps back. */
const SHORTEST_SWIPE = 40;

/** Every element that handles swipes. Of nested ones, the innermost gets a gesture. */
const hosts = /* @__PURE__ */ new WeakSet<Element>();

/** Tells sideways drags from taps, scrolling and selecting, and keeps them from opening a link. */
export class Swipes {
  readonly #host: HTMLElement;
  readonly #controller: ControllerApi;
  readonly #follower: DragFollower;
  /** The press that may become a swipe. */
  #down: PointerEvent | undefined;
  /** Whether that press has bubbled up to the host. */
  #bubbled = false;
  #dragging = false;
  #swallowClick = false;

  constructor(host: HTMLElement, controller: ControllerApi, follower: DragFollower) {
    this.#host = host;
    this.#controller = controller;
    this.#follower = follower;
    hosts.add(host);
  }

  watch(): Subscription {
    const yieldIfPrevented = (event: Event): void => {
      if (event.defaultPrevented && !this.#dragging) this.end();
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
    watch.add(preventFling(this.#host, () => this.#dragging));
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
    if (this.#dragging) {
      // Before the release, so that the transition starts from where the slides were dragged to.
      if (heading) this.#controller.step(this.#stepFor(heading), 'swipe');
      this.#follower.release(!!heading, () => this.#controller.hold(this, 'drag', false));
    }
    this.#down = undefined;
    this.#dragging = false;
  }

  #press(event: PointerEvent): void {
    if (this.#dragging) return;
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
    if (isReplayed(event)) this.#dragging = this.#isSideways(event);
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
    if (!this.#dragging && this.#isSideways(event)) {
      this.#dragging = this.#swallowClick = true;
      this.#host.setPointerCapture(event.pointerId);
    }
    if (!this.#dragging) return;
    getSelection()?.empty();
    const offset = event.clientX - this.#down.clientX;
    this.#controller.hold(this, 'drag', true);
    this.#follower.move(offset, this.#stepFor(offset));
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
  return !element || hosts.has(element) ? element : closestHost(element.parentElement);
}
