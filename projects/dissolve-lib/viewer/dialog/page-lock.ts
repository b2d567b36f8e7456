import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { Subscription } from 'rxjs';
import { isRealBrowser } from 'dissolve-lib/util';
import { pageOf, type ViewerSession } from 'dissolve-lib/viewer/session';
import { lockScroll } from './scroll-lock';
import { imageIn, layoutOf } from './thumbnail';
import { ViewerHistory } from './viewer-history';

const FOCUSABLE = 'a[href],button,[tabindex]:not([tabindex="-1"])';

/** Takes over the page's scrolling, history and focus for an open viewer, and restores them once. */
export class PageLock {
  readonly #session: ViewerSession;
  readonly #location = inject(Location);
  readonly #history: ViewerHistory | undefined;
  readonly #locks = new Subscription();
  /** The page's scroll position, if the picture that was opened was visible. */
  #scrollPosition: { index: number; left: number; top: number; url: string } | undefined;

  constructor(session: ViewerSession) {
    this.#session = session;
    this.#history = session.history ? inject(ViewerHistory) : undefined;
  }

  lock(): void {
    const session = this.#session;
    const close = (): void => session.closing.set(true);
    const index = session.index();
    const picture = imageIn(session.originOf(index));
    if (picture && layoutOf(picture))
      this.#scrollPosition = { index, left: scrollX, top: scrollY, url: this.#route() };
    if (isRealBrowser()) this.#locks.add(lockScroll());
    this.#history?.add(close);
    const opened = this.#route();
    this.#locks.add(this.#location.onUrlChange(() => this.#route() !== opened && close()));
  }

  /** Scrolls to where the page was, or else to the thumbnail of the picture that is now in view. */
  scrollBack(origin: Element | null | undefined): void {
    const found = this.#scrollPosition;
    if (found?.index !== this.#session.index())
      origin?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    else if (found.url === this.#route()) scrollTo({ ...found, behavior: 'instant' });
  }

  /** Call it once the dialog has closed. */
  async release(): Promise<void> {
    const session = this.#session;
    if (this.#locks.closed) return;
    this.#locks.unsubscribe();
    try {
      session
        .originOf(session.index())
        ?.closest<HTMLElement>(FOCUSABLE)
        ?.focus({ preventScroll: true });
    } finally {
      await this.#history?.remove();
      session.onClosed();
    }
  }

  /** An app that keeps the history itself may put the index into the query, which is no change of route. */
  #route(): string {
    return this.#history ? this.#location.path(true) : pageOf(this.#location);
  }
}
