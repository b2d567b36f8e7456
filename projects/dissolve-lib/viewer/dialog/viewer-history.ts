import { Location } from '@angular/common';
import { DestroyRef, inject, Injectable } from '@angular/core';
import { fromEvent, type Subject } from 'rxjs';

/** The field of `history.state` that marks an entry as a viewer's. */
const MARK = 'dissolveViewer';

/** An entry that an open viewer has added. */
interface Entry {
  readonly id: number;
  readonly address: string;
  readonly restoration: ScrollRestoration;
  onLeft(): void;
}

/** Gives an open viewer an entry in the browser's history, of which Angular's router hears nothing. */
@Injectable({ providedIn: 'root' })
export class ViewerHistory {
  #entry: Entry | undefined;
  /** Entries whose viewers have closed, each with the way in which it is to be skipped next. */
  readonly #stale = new Map<number, { step: -1 | 1; buried: boolean }>();
  /** Whether the next step is our own, back from a stale entry to the page that never went away. */
  #returning = false;

  constructor() {
    hidePopsFromAngular(inject(Location), () => this.#isOurs());
    const watch = fromEvent(window, 'popstate').subscribe(() => this.#onPop());
    inject(DestroyRef).onDestroy(() => watch.unsubscribe());
  }

  /** `onBack` is called if the visitor leaves the entry. The returned function takes it away again. */
  add(onBack: () => void): () => Promise<void> {
    const entry: Entry = {
      id: Math.random(),
      address: location.href,
      restoration: history.scrollRestoration,
      onLeft: onBack,
    };
    // Or the browser would undo our scroll to the picture that was seen last.
    history.scrollRestoration = 'manual';
    history.pushState({ ...history.state, [MARK]: entry.id }, '');
    history.scrollRestoration = entry.restoration;
    this.#entry = entry;

    return () =>
      new Promise((resolve) => {
        if (this.#entry !== entry) return resolve();
        if (location.href !== entry.address) {
          // A link has put another page on top of it.
          this.#entry = undefined;
          this.#stale.set(entry.id, { step: -1, buried: true });
          return resolve();
        }
        entry.onLeft = resolve;
        history.back();
      });
  }

  #isOurs(): boolean {
    return this.#returning || this.#hasLeftEntry() || this.#stale.has(history.state?.[MARK]);
  }

  #hasLeftEntry(): boolean {
    const entry = this.#entry;
    return !!entry && location.href === entry.address && history.state?.[MARK] !== entry.id;
  }

  #onPop(): void {
    const entry = this.#entry;
    const stale = this.#stale.get(history.state?.[MARK]);
    this.#returning = false;
    if (entry && this.#hasLeftEntry()) {
      this.#entry = undefined;
      this.#stale.set(entry.id, { step: -1, buried: false });
      setTimeout(() => (history.scrollRestoration = entry.restoration));
      entry.onLeft();
    } else if (stale) {
      history.go(stale.step);
      // One between two pages is passed in either direction. The last one leads nowhere.
      if (stale.buried) stale.step = stale.step < 0 ? 1 : -1;
      else this.#returning = true;
    }
  }
}

/**
 * Angular listens for `popstate` before we can, and its router answers even one that leaves the address
 * as it is: with a navigation, and a scroll to the top. No public means keeps one from it. Should this
 * field of `Location` go, the viewer still closes on Back.
 */
function hidePopsFromAngular(angular: Location, isOurs: () => boolean): void {
  const pops = Reflect.get(angular, '_subject') as Partial<Subject<unknown>> | undefined;
  const next = pops?.next?.bind(pops);
  if (pops && next) pops.next = (event) => (isOurs() ? undefined : next(event));
}
