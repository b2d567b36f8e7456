import type { Subscription } from 'rxjs';
import { isReplayed, listen } from 'dissolve-lib/util';
import { isClaimed, isDraggable, isOnText } from './event-targets';

export interface SwipeListener {
  /** The pointer is so many px to the right of where it went down. */
  move(offset: number): void;
  /** It was lifted after a swipe to the right (1) or the left (-1), or after none (0). */
  end(heading: number): void;
}

/** A pointer that has gone less far is tapping or clicking, in px. */
const SLOP = 10;
/** A drag that is shorter is taken back, in px. */
const SHORTEST_SWIPE = 40;

/** Tells sideways drags from taps, scrolling and selecting, and keeps them from opening a link. */
export class Swipes {
  readonly #host: HTMLElement;
  readonly #listener: SwipeListener;
  /** The press that may become a swipe. */
  #down: PointerEvent | undefined;
  /** Whether that has come up from its target without being stopped. */
  #bubbled = false;
  #dragging = false;
  #swallowClick = false;

  constructor(host: HTMLElement, listener: SwipeListener) {
    this.#host = host;
    this.#listener = listener;
  }

  watch(): Subscription {
    const yieldIfPrevented = (event: Event): void => {
      if (event.defaultPrevented && !this.#dragging) this.end();
    };
    // On the way up, once the app's own widgets have had the chance to keep an event.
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
      pointerdown: (event: PointerEvent) => this.press(event),
      pointerup: (event: PointerEvent) => this.release(event),
      pointercancel: (event: PointerEvent) => this.release(event),
      dragstart: (event: Event) => this.#down && event.preventDefault(),
      click: (event: MouseEvent) => {
        // A click by keyboard has no count of presses.
        if (!this.#swallowClick || !event.detail) return;
        event.preventDefault();
        event.stopPropagation();
      },
    };
    watch.add(listen(this.#host, listeners, { capture: true }));
    return watch;
  }

  press(event: PointerEvent): void {
    if (this.#dragging) return;
    const host = this.#host;
    const ours = (event.target as Element).closest(host.localName) === host && !event.button;
    this.#swallowClick = false;
    this.#bubbled = false;
    const taken = isClaimed(host, event) || isDraggable(host, event) || isOnText(host, event);
    this.#down = ours && !taken ? event : undefined;
  }

  release(event: PointerEvent): void {
    if (event.pointerId !== this.#down?.pointerId) return;
    const offset = event.clientX - this.#down.clientX;
    // Of a swipe before hydration only the two ends are known.
    if (isReplayed(event)) this.#dragging = this.#isSideways(event);
    const swiped = event.type === 'pointerup' && Math.abs(offset) >= SHORTEST_SWIPE;
    this.end(swiped ? Math.sign(offset) : 0);
  }

  /** Ends a drag, if there is one. */
  end(heading = 0): void {
    if (this.#dragging) this.#listener.end(heading);
    this.#down = undefined;
    this.#dragging = false;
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
    this.#listener.move(event.clientX - this.#down.clientX);
  }

  #isSideways({ clientX, clientY }: PointerEvent): boolean {
    const down = this.#down!;
    return Math.abs(clientX - down.clientX) > Math.max(SLOP, Math.abs(clientY - down.clientY));
  }
}
