import { Injectable, untracked } from '@angular/core';
import type { ViewerSession } from './session';

/** Allows one viewer at a time. The newest opens once the previous one has restored the page. */
@Injectable({ providedIn: 'root' })
export class ViewerQueue {
  #last: ViewerSession | undefined;
  #free: Promise<unknown> = Promise.resolve();

  /** Resolves when it is the session's turn, which lasts until `ended` resolves. */
  enqueue(session: ViewerSession, ended: Promise<unknown>): Promise<unknown> {
    const turn = this.#free;
    untracked(() => this.#last?.closing.set(true));
    this.#last = session;
    this.#free = Promise.all([turn, ended]).then(() => {
      if (this.#last === session) this.#last = undefined;
    });
    return turn;
  }
}
