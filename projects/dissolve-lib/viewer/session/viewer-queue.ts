import { Injectable, untracked } from '@angular/core';
import type { ViewerSession } from './session';

/** Sees to it that there is one viewer at a time. The newest wins, once the one before has put all back. */
@Injectable({ providedIn: 'root' })
export class ViewerQueue {
  #last: ViewerSession | undefined;
  #free: Promise<unknown> = Promise.resolve();

  /** Resolves when it is the session's turn. That lasts until `ended` does. */
  take(session: ViewerSession, ended: Promise<unknown>): Promise<unknown> {
    const turn = this.#free;
    untracked(() => this.#last?.closing.set(true));
    this.#last = session;
    this.#free = Promise.all([turn, ended]).then(() => {
      if (this.#last === session) this.#last = undefined;
    });
    return turn;
  }
}
