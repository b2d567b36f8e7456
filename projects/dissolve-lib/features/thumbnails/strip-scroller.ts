import { signal } from '@angular/core';
import type { Subscription } from 'rxjs';
import { clamp, listen, prefersReducedMotion, sideOf, watchPressed } from 'dissolve-lib/util';
import { scrollToShow, type StripView } from './window';

/** Assumes a wide screen until the strip is measured, as on a server. */
const UNMEASURED: StripView = { scrolled: 0, width: 1000, cellWidth: 88 };
/** How long the strip is left alone after the user has used it, in ms. */
const IDLE_AFTER = 4000;

/** Measures a strip and keeps one cell of it in view, except while the user is using it. */
export class StripScroller {
  readonly view = signal(UNMEASURED);

  readonly #host: HTMLElement;
  readonly #count: () => number;
  /** The range of our own scroll. Any other position means that the user has scrolled. */
  #ownScroll = { from: 0, to: 0 };
  #pressed = false;
  #lastUse = -Infinity;

  constructor(host: HTMLElement, count: () => number) {
    this.#host = host;
    this.#count = count;
  }

  get inUse(): boolean {
    return this.#pressed || performance.now() - this.#lastUse < IDLE_AFTER;
  }

  watch(): Subscription {
    const use = (): void => {
      this.#lastUse = performance.now();
    };
    const watch = watchPressed(this.#host, (pressed) => {
      this.#pressed = !!pressed;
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
    const cellWidth = (host.firstElementChild as HTMLElement).offsetWidth / this.#count();
    if (cellWidth && Number.isFinite(cellWidth)) {
      this.view.set({ scrolled: Math.abs(host.scrollLeft), width: host.clientWidth, cellWidth });
    }
    return this.view();
  }

  /** Scrolls only the strip. `scrollIntoView` would scroll the page too. */
  show(index: number, smooth: boolean): void {
    const view = this.measure();
    const maxScroll = this.#count() * view.cellWidth - view.width;
    const scrolled = clamp(scrollToShow(view, index), 0, maxScroll);
    const distance = Math.abs(scrolled - view.scrolled);
    // A long smooth scroll would fetch every picture on the way.
    const isSmooth = smooth && distance < view.width && !prefersReducedMotion();
    this.#ownScroll = { from: isSmooth ? view.scrolled : scrolled, to: scrolled };
    if (distance < 1) return;
    this.#host.scrollTo?.({
      left: sideOf(this.#host, 1) * scrolled,
      behavior: isSmooth ? 'smooth' : 'instant',
    });
    this.measure();
  }
}
