import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { Subscription } from 'rxjs';
import { isRealBrowser } from 'dissolve-lib/util';
import { pageOf, type ViewerSession } from 'dissolve-lib/viewer/session';
import { lockScroll } from './scroll-lock';
import { pictureIn, poseOf } from './thumbnail';
import { ViewerHistory } from './viewer-history';

const FOCUSABLE = 'a[href],button,[tabindex]:not([tabindex="-1"])';

/** All that an open viewer takes from the page: its scrolling, its history and its focus. It gives them back once. */
export class PageLock {
  readonly #session: ViewerSession;
  readonly #location = inject(Location);
  readonly #history: ViewerHistory | undefined;
  readonly #loans = new Subscription();
  /** How the page stood, if the picture that was opened could be seen in it. */
  #found: { index: number; left: number; top: number; address: string } | undefined;

  constructor(session: ViewerSession) {
    this.#session = session;
    this.#history = session.history ? inject(ViewerHistory) : undefined;
  }

  borrow(): void {
    const session = this.#session;
    const close = (): void => session.closing.set(true);
    const index = session.index();
    const picture = pictureIn(session.originOf(index));
    if (picture && poseOf(picture))
      this.#found = { index, left: scrollX, top: scrollY, address: this.#route() };
    if (isRealBrowser()) this.#loans.add(lockScroll());
    this.#history?.add(close);
    const opened = this.#route();
    this.#loans.add(this.#location.onUrlChange(() => this.#route() !== opened && close()));
  }

  /** Scrolls to where the page was, or else to the thumbnail of the picture that is now in view. */
  scrollBack(origin: Element | null | undefined): void {
    const found = this.#found;
    if (found?.index !== this.#session.index())
      origin?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    else if (found.address === this.#route()) scrollTo({ ...found, behavior: 'instant' });
  }

  /** To be called once the dialog has closed. */
  async giveBack(): Promise<void> {
    const session = this.#session;
    if (this.#loans.closed) return;
    this.#loans.unsubscribe();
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
