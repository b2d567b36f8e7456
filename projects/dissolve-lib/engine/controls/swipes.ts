import { signal } from '@angular/core';
import type { Subscription } from 'rxjs';
import type { ControllerApi, PreviewNext } from 'dissolve-lib/engine/controller';
import type { Step } from 'dissolve-lib/engine/player';
import {
  DRAG_THRESHOLD,
  isReplayed,
  listen,
  nextMicrotask,
  preventFling,
  sideOf,
  swallowClick,
  unmasked,
} from 'dissolve-lib/util';
import { DragFollower } from './drag-follower';
import { isClaimed, isDraggable, isOnText } from './event-targets';

/** A drag of fewer px than this goes back, unless it is a flick. */
const SHORTEST_SWIPE = 40;
/** A flick has moved at least this many px per ms, in the last so many ms before its release. */
const FLICK_SPEED = 0.3;
const FLICK_TIME = 100;

/** Tells sideways drags from taps, scrolling and selecting, and keeps them from opening a link. */
export class Swipes {
  readonly dragging = signal(false);

  readonly #host: HTMLElement;
  readonly #controller: ControllerApi;
  readonly #follower: DragFollower;
  /** The press that may become a swipe. */
  #down: PointerEvent | undefined;
  /** Its last few events. */
  #recent: PointerEvent[] = [];
  /** Whether that press has bubbled up to the host. */
  #bubbled = false;
  #swallowClick = false;

  constructor(host: HTMLElement, controller: ControllerApi, previewNext: PreviewNext) {
    this.#host = host;
    this.#controller = controller;
    this.#follower = new DragFollower(host, controller, previewNext);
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
    // The app's `goTo()`, or a key, takes the gesture over.
    watch.add(
      this.#controller.events.subscribe((event) => {
        const isCommand = event.type === 'dissolveStart' && /api|keyboard/.test(event.cause);
        if (isCommand && this.dragging()) this.end();
      }),
    );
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
      const step = heading ? this.#stepFor(heading) : undefined;
      this.#follower.release(step, () => this.#controller.hold(this, 'drag', false));
    }
    this.#down = undefined;
    this.dragging.set(false);
  }

  #press(event: PointerEvent): void {
    if (this.dragging()) return;
    const host = this.#host;
    // Of nested carousels, the innermost gets a gesture.
    const ours =
      unmasked(event.target as Element).closest('[data-swipe=true]') === host && !event.button;
    this.#swallowClick = false;
    this.#bubbled = false;
    this.#recent = [event];
    const taken = isClaimed(host, event) || isDraggable(host, event) || isOnText(host, event);
    this.#down = ours && !taken ? event : undefined;
  }

  #release(event: PointerEvent): void {
    if (event.pointerId !== this.#down?.pointerId) return;
    const offset = event.clientX - this.#down.clientX;
    // Only the first and last events of a swipe before hydration are replayed.
    if (isReplayed(event)) this.dragging.set(this.#isSideways(event));
    const swiped =
      Math.abs(offset) >= SHORTEST_SWIPE || this.#speedAt(event) * Math.sign(offset) >= FLICK_SPEED;
    this.end(swiped && event.type === 'pointerup' ? Math.sign(offset) : 0);
  }

  /** In px per ms, to the right. */
  #speedAt(event: PointerEvent): number {
    const [from] = this.#record(event);
    return (event.clientX - from.clientX) / (event.timeStamp - from.timeStamp || Infinity);
  }

  #record(event: PointerEvent): PointerEvent[] {
    const isRecent = ({ timeStamp }: Event): boolean => event.timeStamp - timeStamp <= FLICK_TIME;
    return (this.#recent = [...this.#recent.filter(isRecent), event]);
  }

  #move(event: PointerEvent): void {
    if (event.pointerId !== this.#down?.pointerId) return;
    const target = this.#down.target as Element;
    const capturedByWidget =
      event.pointerType === 'mouse' &&
      target !== this.#host &&
      unmasked(target).hasPointerCapture(event.pointerId);
    if (!event.buttons || !this.#bubbled || capturedByWidget) return this.end();
    this.#record(event);
    if (!this.dragging() && this.#isSideways(event)) {
      this.dragging.set(true);
      this.#swallowClick = true;
      this.#controller.hold(this, 'drag', true);
      this.#host.setPointerCapture(event.pointerId);
    }
    if (!this.dragging()) return;
    getSelection()?.empty();
    const offset = event.clientX - this.#down.clientX;
    this.#follower.move(Math.abs(offset), this.#stepFor(offset));
  }

  #stepFor(offset: number): Step {
    return sideOf(this.#host, offset < 0 ? 1 : -1);
  }

  #isSideways({ clientX, clientY }: PointerEvent): boolean {
    const { clientX: x, clientY: y } = this.#down!;
    return Math.abs(clientX - x) > Math.max(DRAG_THRESHOLD, Math.abs(clientY - y));
  }
}
