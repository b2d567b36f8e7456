import { Location } from '@angular/common';
import { DestroyRef, inject, Injectable, type Injector } from '@angular/core';
import { filter, firstValueFrom, Subject } from 'rxjs';
import { within } from 'dissolve-lib/util';
import { HistoryEntries } from './history-entries';
import { filterPopState } from './popstate-filter';

/** How long to wait for a history step, in ms. One that a navigation cancels never ends. */
const LONGEST_STEP = 1000;

/** Gives an open viewer a history entry that is hidden from Angular's router. */
@Injectable({ providedIn: 'root' })
export class ViewerHistory {
  readonly #location = inject(Location);
  readonly #entries = new HistoryEntries(window);
  readonly #changes = new Subject<void>();
  /** Set only while a `popstate` may be ours. */
  #removeFilter: (() => void) | undefined;

  /**
   * A router on the Navigation API treats any new entry as a navigation, and nothing can be hidden
   * from it. Its `Location` reads the state from that API.
   */
  readonly #isPossible = this.#location.getState === Location.prototype.getState;

  constructor() {
    const unwatch = this.#location.onUrlChange(() => {
      this.#entries.noteNavigation();
      this.#update();
    });
    inject(DestroyRef).onDestroy(() => {
      unwatch();
      this.#removeFilter?.();
    });
  }

  /** `onLeft` is called if the user leaves the entry. */
  add(onLeft: () => void): void {
    if (!this.#isPossible) return;
    this.#entries.add(onLeft);
    this.#update();
  }

  /** Back from the entry of a viewer that a reload has closed is no navigation either. */
  adopt(): void {
    if (!this.#isPossible) return;
    const { href } = location;
    this.#entries.adopt(() => keepScrollPosition(href, scrollX, scrollY));
    this.#update();
  }

  /** Leaves the entry, and keeps the page's scroll position. */
  async remove(): Promise<void> {
    const entries = this.#entries;
    entries.remove();
    if (!entries.stepping) return;
    const [{ href }, left, top] = [location, scrollX, scrollY];
    const arrived = this.#changes.pipe(filter(() => !entries.stepping));
    await within(LONGEST_STEP, firstValueFrom(arrived));
    keepScrollPosition(href, left, top);
  }

  #update(): void {
    if (this.#entries.active) {
      this.#removeFilter ??= filterPopState(this.#location, () => {
        const isOurs = this.#entries.onPopState();
        this.#update();
        return isOurs;
      });
    } else {
      this.#removeFilter?.();
      this.#removeFilter = undefined;
    }
    this.#changes.next();
  }
}

export function adoptHistoryEntry(injector: Injector): void {
  injector.get(ViewerHistory).adopt();
}

/** After a step back, the browser is about to restore the position at which the viewer was opened. */
function keepScrollPosition(href: string, left: number, top: number): void {
  requestAnimationFrame(() => {
    const hasMoved = scrollX !== left || scrollY !== top;
    if (hasMoved && location.href === href) scrollTo({ left, top, behavior: 'instant' });
  });
}
