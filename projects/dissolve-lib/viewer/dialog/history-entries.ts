import { HISTORY_MARK } from 'dissolve-lib/viewer/session';

/** What it needs from the browser. A history step is asynchronous; call `onPopState` when it ends. */
export interface Browser {
  readonly history: Pick<History, 'state' | 'length' | 'pushState' | 'go'>;
  readonly location: { readonly href: string };
}

interface Entry {
  readonly id: number;
  readonly url: string;
  /** Whether another page has been pushed after it. */
  covered?: boolean;
}

/**
 * The entries that viewers have added to the browser's history. An entry cannot be removed, so one
 * whose viewer has closed is stale, and is skipped. The app always gets a `popstate` that changes
 * its URL.
 */
export class HistoryEntries {
  readonly #browser: Browser;
  readonly #stale = new Map<number, Entry>();
  #open: (Entry & { readonly length: number; onLeft(): void }) | undefined;
  /** The entry that a step of our own is leaving. */
  #leaving: Entry | undefined;
  #appUrl = '';

  constructor(browser: Browser) {
    this.#browser = browser;
  }

  /** Whether a later `popstate` may have to be hidden from the app. */
  get active(): boolean {
    return !!this.#open || !!this.#leaving || this.#stale.size > 0;
  }

  get stepping(): boolean {
    return !!this.#leaving;
  }

  /** `onLeft` is called if the user or the app leaves the entry. */
  add(onLeft: () => void): void {
    const { history, location } = this.#browser;
    // An entry that a reload has left behind serves this viewer too.
    if (this.#open) return void (this.#open.onLeft = onLeft);
    const id = Math.random();
    this.#forgetEntriesAhead();
    this.#appUrl = location.href;
    history.pushState({ ...history.state, [HISTORY_MARK]: id }, '');
    this.#open = { id, url: location.href, length: history.length, onLeft };
  }

  /** After a reload, treats the current entry as open, if it was a viewer's. */
  adopt(onLeft: () => void): void {
    const { history, location } = this.#browser;
    const id = history.state?.[HISTORY_MARK];
    if (!id || this.active) return;
    this.#appUrl = location.href;
    this.#open = { id, url: location.href, length: history.length, onLeft };
  }

  /** Goes back from the entry, unless it has been left already. */
  remove(): void {
    const entry = this.#open;
    if (!entry) return;
    this.#open = undefined;
    this.#stale.set(entry.id, entry);
    if (this.#browser.location.href === entry.url) this.#step(entry, -1);
    else entry.covered = true;
  }

  /** The app has navigated. */
  noteNavigation(): void {
    const { href } = this.#browser.location;
    if (href === this.#appUrl) return;
    this.#appUrl = href;
    // A navigation may cancel our step, and push its page after the entry.
    if (this.#leaving) this.#leaving.covered = true;
    this.#leaving = undefined;
    this.#forgetEntriesAhead();
    this.#markStale(true);
  }

  /** Handles a `popstate`. Returns whether to hide it from the app. */
  onPopState(): boolean {
    const { history, location } = this.#browser;
    const open = this.#open;
    const isKnown = location.href === this.#appUrl;
    const isOurs = !!open || !!this.#leaving;
    this.#leaving = undefined;
    // A link to a fragment fires `popstate` too, but adds an entry.
    if (open && history.state?.[HISTORY_MARK] !== open.id)
      this.#markStale(history.length > open.length);

    const stale = this.#stale.get(history.state?.[HISTORY_MARK]);
    if (stale?.url === location.href) {
      // Arriving from the entry's own page, the user wants the page after it, if there is one.
      this.#step(stale, isKnown && stale.covered ? 1 : -1);
      return true;
    }
    this.#appUrl = location.href;
    return isOurs && isKnown;
  }

  #step(from: Entry, direction: 1 | -1): void {
    this.#leaving = from;
    this.#browser.history.go(direction);
  }

  #markStale(covered: boolean): void {
    const open = this.#open;
    if (!open) return;
    this.#open = undefined;
    this.#stale.set(open.id, { id: open.id, url: open.url, covered });
    open.onLeft();
  }

  /** A new entry replaces the forward entries, which include every one that is not covered. */
  #forgetEntriesAhead(): void {
    for (const { id, covered } of this.#stale.values()) if (!covered) this.#stale.delete(id);
  }
}
