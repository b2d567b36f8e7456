import { signal } from '@angular/core';
import type { Subscription } from 'rxjs';
import { clamp, listen, REDUCED_MOTION, sideOf, watchPressed } from 'dissolve-lib/util';
import { scrollToShow, type StripView } from './window';

/** Until it has been measured, as on a server: a wide screen. */
const UNMEASURED: StripView = { scrolled: 0, width: 1000, pitch: 88 };
/** How long the strip is left alone after the visitor has used it, in ms. */
const LEFT_ALONE = 4000;

/** Measures a strip and keeps one cell of it in view, except while the visitor is using it. */
export class StripScroller {
  readonly view = signal(UNMEASURED);

  readonly #host: HTMLElement;
  readonly #count: () => number;
  /** The stretch that our own scroll covers. A scroll anywhere else is the visitor's. */
  #ownScroll = { from: 0, to: 0 };
  #pressed = false;
  #lastUse = -Infinity;

  constructor(host: HTMLElement, count: () => number) {
    this.#host = host;
    this.#count = count;
  }

  get inUse(): boolean {
    return this.#pressed || performance.now() - this.#lastUse < LEFT_ALONE;
  }

  watch(): Subscription {
    const use = (): void => {
      this.#lastUse = performance.now();
    };
    const watch = watchPressed(this.#host, (pressed) => {
      this.#pressed = pressed;
      use();
    });
    const onScroll = (): void => {
      const { scrolled } = this.measure();
      const { from, to } = this.#ownScroll;
      const isOwn = scrolled >= Math.min(from, to) - 1 && scrolled <= Math.max(from, to) + 1;
      this.#ownScroll = { from: scrolled, to: isOwn ? to : scrolled };
      if (!isOwn) use();
    };
    watch.add(
      listen(this.#host, { scroll: onScroll, wheel: use, pointermove: use }, { passive: true }),
    );
    return watch;
  }

  measure(): StripView {
    const host = this.#host;
    const pitch = (host.firstElementChild as HTMLElement).offsetWidth / this.#count();
    if (pitch && Number.isFinite(pitch)) {
      this.view.set({ scrolled: Math.abs(host.scrollLeft), width: host.clientWidth, pitch });
    }
    return this.view();
  }

  /** Scrolls the strip alone, where `scrollIntoView` would take the page along. */
  show(index: number, gently: boolean): void {
    const view = this.measure();
    const scrolled = clamp(scrollToShow(view, index), 0, this.#count() * view.pitch - view.width);
    const distance = Math.abs(scrolled - view.scrolled);
    // Gliding far would fetch every picture on the way.
    const glides =
      gently && distance < view.width && !globalThis.matchMedia?.(REDUCED_MOTION).matches;
    this.#ownScroll = { from: glides ? view.scrolled : scrolled, to: scrolled };
    if (distance < 1) return;
    this.#host.scrollTo?.({
      left: sideOf(this.#host, 1) * scrolled,
      behavior: glides ? 'smooth' : 'instant',
    });
    this.measure();
  }
}
