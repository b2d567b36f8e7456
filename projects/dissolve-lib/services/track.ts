import { signal, untracked } from '@angular/core';
import { BehaviorSubject, type Subject } from 'rxjs';
import { TransitionItem } from 'dissolve-lib/core';
import { type Pace, trackPaces } from 'dissolve-lib/engine/slides';
import { UNDER } from './choreography';
import type { Settings } from './options';
import type { ClassChange } from './class-change';

/** What a track is to show. */
export interface Look<T> {
  readonly state: TransitionItem['state'];
  /** The resting class or fade class, which events are sent for. */
  readonly klass: string;
  readonly helpers?: string;
  readonly data: T | undefined;
}

/** Publishes one track's `TransitionItem`, and announces its changes of class. */
export class Track<T> {
  readonly item$ = new BehaviorSubject(new TransitionItem(0, 'hide', '', undefined as T));
  readonly item = signal(this.item$.value);

  readonly #number: 1 | 2;
  readonly #changes: Subject<ClassChange>;
  #announced: string | undefined;

  constructor(number: 1 | 2, changes: Subject<ClassChange>) {
    this.#number = number;
    this.#changes = changes;
  }

  /** Sends the event, if one is due, for the class that goes or comes on the way to `look`. */
  announce(status: ClassChange['status'], look: Look<T>, { eventIdentifier }: Settings): void {
    if (look.klass === this.#announced) return;
    const klass = status === 'WILL-ADD' ? (this.#announced = look.klass) : this.#announced;
    if (!klass || klass === UNDER) return;

    const item = this.#number === 1 ? 'itemA' : 'itemB';
    const name = [eventIdentifier, item, klass, status].filter(Boolean).join('--');
    globalThis.document?.dispatchEvent(new Event(name));
    this.#changes.next({ name, item, klass, status });
  }

  wear(look: Look<T>, { staticKlasses }: Settings, pace: Pace): void {
    const klass = [look.klass, staticKlasses, look.helpers].filter(Boolean).join(' ');
    const worn = this.item$.value;
    if (klass === worn.klass && Object.is(look.data, worn.data)) return;

    const item = new TransitionItem(this.#number, look.state, klass, look.data as T);
    trackPaces.set(item, pace);
    // An app may start or steer a dissolve from where Angular forbids writing to signals.
    untracked(() => this.item.set(item));
    this.item$.next(item);
  }
}
