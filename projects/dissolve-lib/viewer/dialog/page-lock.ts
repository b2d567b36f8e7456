import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { fromEvent, Subscription } from 'rxjs';
import { platform } from 'dissolve-lib/util';
import { pageOf, type ViewerSession } from 'dissolve-lib/viewer/session';
import { lockScroll } from './scroll-lock';
import { IndexInUrl } from './index-in-url';
import { imageIn, layoutOf } from './thumbnail';
import { ViewerHistory } from './viewer-history';

const FOCUSABLE = 'a[href],button,[tabindex]:not([tabindex="-1"])';

/** Takes over the page's scrolling, history and focus for an open viewer, and restores them once. */
export class PageLock {
  readonly #session: ViewerSession;
  readonly #location = inject(Location);
  readonly #history: ViewerHistory | undefined;
  readonly #locks = new Subscription();
  readonly #indexInUrl: IndexInUrl;
  /** The route that the viewer is open over. */
  #url = '';
  /** Where the page was, and the picture that was opened, if that was visible. */
  #found: { left: number; top: number; visible: number | undefined } | undefined;

  constructor(session: ViewerSession) {
    this.#session = session;
    this.#indexInUrl = new IndexInUrl(session);
    this.#history = session.history ? inject(ViewerHistory) : undefined;
  }

  /** Whether the app has gone to another page since `open` was called. */
  get isOnOtherPage(): boolean {
    return pageOf(this.#location) !== this.#session.page;
  }

  lock(): void {
    const session = this.#session;
    const index = session.index();
    const picture = imageIn(session.originOf(index));
    const visible = picture && layoutOf(picture) ? index : undefined;
    this.#found = { left: scrollX, top: scrollY, visible };
    if (platform().paints) this.#locks.add(lockScroll());
    this.#history?.add(() => this.#onNavigation(true));
    this.#url = this.#route();
    this.#locks.add(this.#location.onUrlChange(() => this.#onNavigation(false)));
  }

  /** Scrolls to where the page was, and on to the thumbnail of the picture that is now in view. */
  scrollBack(origin: Element | null | undefined): void {
    const found = this.#found;
    if (!found || this.#url !== this.#route()) return;
    // Turning a phone changes the page's length, which may have moved it.
    if (scrollX !== found.left || scrollY !== found.top)
      scrollTo({ ...found, behavior: 'instant' });
    if (found.visible !== this.#session.index())
      origin?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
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

  #onNavigation(hasLeftEntry: boolean): void {
    const close = (): void => this.#session.closing.set(true);
    if (this.#route() === this.#url) return void (hasLeftEntry && close());
    if (!this.#indexInUrl.explains(!this.isOnOtherPage, close)) return close();
    // The app's own entry is now the current one, so any step in the history is a step away.
    if (hasLeftEntry) this.#locks.add(fromEvent(window, 'popstate').subscribe(close));
    else this.#url = this.#route();
  }

  /** An app that keeps the history itself may put the index into the query, which is no change of route. */
  #route(): string {
    return this.#history ? this.#location.path(true) : pageOf(this.#location);
  }
}
