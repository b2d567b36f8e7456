import { Location } from '@angular/common';
import { DestroyRef, inject, Injectable } from '@angular/core';
import { filter, firstValueFrom, Subject } from 'rxjs';
import { within } from 'dissolve-lib/util';
import { HistoryEntries } from './history-entries';
import { screenPops } from './popstate-filter';

/** A step that a new page has overtaken never lands, so it is waited for this long at most, in ms. */
const LONGEST_STEP = 1000;

/** Gives an open viewer an entry in the browser's history, of which Angular's router hears nothing. */
@Injectable({ providedIn: 'root' })
export class ViewerHistory {
  readonly #location = inject(Location);
  readonly #entries = new HistoryEntries(window);
  readonly #changes = new Subject<void>();
  /** Set while steps are screened, which is only as long as one may be ours. */
  #unscreen: (() => void) | undefined;

  /**
   * A router on the Navigation API takes any new entry for a navigation, and nothing can be kept from
   * it. Its `Location` reads the state from that API.
   */
  readonly #isPossible = this.#location.getState === Location.prototype.getState;

  constructor() {
    const unwatch = this.#location.onUrlChange(() => {
      this.#entries.noteNavigation();
      this.#update();
    });
    inject(DestroyRef).onDestroy(() => {
      unwatch();
      this.#unscreen?.();
    });
  }

  /** `onLeft` is called if the visitor leaves the entry. */
  add(onLeft: () => void): void {
    if (!this.#isPossible) return;
    this.#entries.add(onLeft);
    this.#update();
  }

  /** Takes the entry away again. The page stays where it is scrolled to. */
  async remove(): Promise<void> {
    const entries = this.#entries;
    entries.remove();
    if (!entries.stepping) return;
    const [{ href }, left, top] = [location, scrollX, scrollY];
    const landed = this.#changes.pipe(filter(() => !entries.stepping));
    await within(LONGEST_STEP, firstValueFrom(landed));
    // The browser is about to put back the position at which the viewer was opened.
    requestAnimationFrame(() => {
      const hasMoved = scrollX !== left || scrollY !== top;
      if (hasMoved && location.href === href) scrollTo({ left, top, behavior: 'instant' });
    });
  }

  #update(): void {
    if (this.#entries.active) {
      this.#unscreen ??= screenPops(this.#location, () => {
        const isOurs = this.#entries.land();
        this.#update();
        return isOurs;
      });
    } else {
      this.#unscreen?.();
      this.#unscreen = undefined;
    }
    this.#changes.next();
  }
}
