import { signal, untracked } from '@angular/core';
import { defer, distinctUntilChanged, merge, of, Subject } from 'rxjs';
import { TransitionItem } from 'dissolve-lib/core';
import { type MoveTiming, type TrackName, trackTimings } from 'dissolve-lib/engine/slides';
import { nextMicrotask } from 'dissolve-lib/util';
import { UNDER } from './fade-classes';
import type { ClassChange } from './class-change';
import type { Settings } from './options';

/** One appearance of an item, from being cued until it has left. */
export interface Showing<T> {
  data: T;
}

/** What a track is to show. */
export interface TrackState<T> {
  readonly role: 'shown' | 'leaving' | 'hidden';
  /** The resting class or fade class, which events are sent for. */
  readonly klass: string;
  readonly helpers?: string;
  /** The helpers of a box. */
  boxed?: string;
  readonly showing: Showing<T> | undefined;
  readonly data: T | undefined;
}

/** Publishes one track's `TransitionItem`, and announces its changes of class. */
export class Track<T> {
  readonly item = signal(new TransitionItem(0, 'hide', '', undefined as T));
  readonly changes = new Subject<TransitionItem<T>>();
  readonly item$ = merge(
    this.changes,
    defer(() => of(untracked(this.item))),
  ).pipe(distinctUntilChanged());

  readonly #name: TrackName;
  readonly #classChanges: Subject<ClassChange>;
  #announced: string | undefined;

  constructor(name: TrackName, classChanges: Subject<ClassChange>) {
    this.#name = name;
    this.#classChanges = classChanges;
  }

  /** Sends the event, if one is due, for the class that goes or comes on the way to `look`. */
  announce(
    status: ClassChange['status'],
    look: TrackState<T>,
    { eventIdentifier }: Settings,
  ): void {
    if (look.klass === this.#announced) return;
    const klass = status === 'WILL-ADD' ? (this.#announced = look.klass) : this.#announced;
    if (!klass || klass === UNDER) return;

    const item = this.#name;
    const name = [eventIdentifier, item, klass, status].filter(Boolean).join('--');
    globalThis.document?.dispatchEvent(new Event(name));
    this.#classChanges.next({ name, item, klass, status });
  }

  wear(look: TrackState<T>, { staticKlasses }: Settings, pace: MoveTiming, inCheck: boolean): void {
    const klass = [look.klass, staticKlasses, look.helpers, look.boxed].filter(Boolean).join(' ');
    const worn = this.item();
    if (klass === worn.klass && Object.is(look.data, worn.data)) return;

    const state = look.role === 'shown' ? 'show' : 'hide';
    const item = new TransitionItem(this.#name === 'itemA' ? 1 : 2, state, klass, look.data as T);
    trackTimings.set(item, { ...pace, showing: look.showing });
    this.item.set(item);
    // An `async` pipe that has been checked already must not get another value in the same check.
    if (inCheck) nextMicrotask().then(() => this.changes.next(this.item()));
    else this.changes.next(item);
  }
}
