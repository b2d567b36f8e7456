/** The field of `history.state` that marks an entry as a viewer's. */
const MARK = 'dissolveViewer';

/** What it needs of the browser. A step lands later, and `land` is then to be called. */
export interface Browser {
  readonly history: Pick<History, 'state' | 'length' | 'pushState' | 'go'>;
  readonly location: { readonly href: string };
}

interface Entry {
  readonly id: number;
  readonly address: string;
  /** Whether another page lies on top of it. */
  buried?: boolean;
}

/**
 * The entries that viewers have added to the browser's history. An entry cannot be taken out again, so
 * one whose viewer has closed is stale, and is stepped over. Whatever happens, the app hears of every
 * step that leaves it at another address than the one that it knows.
 */
export class HistoryEntries {
  readonly #browser: Browser;
  readonly #stale = new Map<number, Entry>();
  #open: (Entry & { readonly length: number; onLeft(): void }) | undefined;
  /** The entry that a step of our own is leaving. */
  #leaving: Entry | undefined;
  #appAddress = '';

  constructor(browser: Browser) {
    this.#browser = browser;
  }

  /** Whether a step may yet have to be kept from the app. */
  get active(): boolean {
    return !!this.#open || !!this.#leaving || this.#stale.size > 0;
  }

  get stepping(): boolean {
    return !!this.#leaving;
  }

  /** `onLeft` is called if the visitor or the app leaves the entry. */
  add(onLeft: () => void): void {
    const { history, location } = this.#browser;
    const id = Math.random();
    this.#forgetEntriesAhead();
    this.#appAddress = location.href;
    history.pushState({ ...history.state, [MARK]: id }, '');
    this.#open = { id, address: location.href, length: history.length, onLeft };
  }

  /** Steps back from the entry, unless that has been left already. */
  remove(): void {
    const entry = this.#open;
    if (!entry) return;
    this.#open = undefined;
    this.#stale.set(entry.id, entry);
    if (this.#browser.location.href === entry.address) this.#step(entry, -1);
    else entry.buried = true;
  }

  /** The app has gone to an address by itself. */
  noteNavigation(): void {
    const { href } = this.#browser.location;
    if (href === this.#appAddress) return;
    this.#appAddress = href;
    // A new page may overtake our step, and is then on top of the entry.
    if (this.#leaving) this.#leaving.buried = true;
    this.#leaving = undefined;
    this.#forgetEntriesAhead();
    this.#retire(true);
  }

  /** A step has landed. Gives whether it is to be kept from the app. */
  land(): boolean {
    const { history, location } = this.#browser;
    const open = this.#open;
    const isKnown = location.href === this.#appAddress;
    const isOurs = !!open || !!this.#leaving;
    this.#leaving = undefined;
    // A link to a fragment lands like a step, but adds an entry.
    if (open && history.state?.[MARK] !== open.id) this.#retire(history.length > open.length);

    const stale = this.#stale.get(history.state?.[MARK]);
    if (stale?.address === location.href) {
      // Coming from the page that it belongs to, the visitor wants what lies beyond, if anything does.
      this.#step(stale, isKnown && stale.buried ? 1 : -1);
      return true;
    }
    this.#appAddress = location.href;
    return isOurs && isKnown;
  }

  #step(from: Entry, direction: 1 | -1): void {
    this.#leaving = from;
    this.#browser.history.go(direction);
  }

  #retire(buried: boolean): void {
    const open = this.#open;
    if (!open) return;
    this.#open = undefined;
    this.#stale.set(open.id, { id: open.id, address: open.address, buried });
    open.onLeft();
  }

  /** A new entry takes the place of those ahead, and one that is not buried is always ahead. */
  #forgetEntriesAhead(): void {
    for (const { id, buried } of this.#stale.values()) if (!buried) this.#stale.delete(id);
  }
}
