import { signal } from '@angular/core';
import type { Subject } from 'rxjs';
import { TransitionItem } from 'dissolve-lib/core';
import { type MoveTiming, type TrackName, trackTimings } from 'dissolve-lib/engine/slides';
import { UNDER } from './fade-classes';
import type { ClassChange } from './class-change';
import type { Settings } from './options';

/** One appearance of an item, from its preload until it has faded out. */
export interface ItemAppearance<T> {
  data: T;
}

/** What a track is to show. */
export interface TrackState<T> {
  readonly role: 'shown' | 'leaving' | 'hidden';
  /** The idle class or fade class, which events are sent for. */
  readonly klass: string;
  /** Classes that no events are sent for. */
  readonly extraClasses: string[];
  readonly appearance: ItemAppearance<T> | undefined;
  readonly data: T | undefined;
}

/** Publishes one track's `TransitionItem`, and emits its class changes. */
export class Track<T> {
  readonly item = signal(new TransitionItem(0, 'hide', '', undefined as T));

  readonly #name: TrackName;
  readonly #classChanges: Subject<ClassChange>;
  #announced: string | undefined;

  constructor(name: TrackName, classChanges: Subject<ClassChange>) {
    this.#name = name;
    this.#classChanges = classChanges;
  }

  /** Emits the event, if any, for the class that `state` removes or adds. */
  announce(status: ClassChange['status'], state: TrackState<T>, prefix?: string): void {
    if (state.klass === this.#announced) return;
    const klass = status === 'WILL-ADD' ? (this.#announced = state.klass) : this.#announced;
    if (!klass || klass === UNDER) return;

    const item = this.#name;
    const name = [prefix, item, klass, status].filter(Boolean).join('--');
    document.dispatchEvent(new Event(name));
    this.#classChanges.next({ name, item, klass, status });
  }

  apply(state: TrackState<T>, { staticKlasses }: Settings, moveTiming: MoveTiming): void {
    const klass = [state.klass, staticKlasses, ...state.extraClasses].filter(Boolean).join(' ');
    const current = this.item();
    if (klass === current.klass && Object.is(state.data, current.data)) return;

    const itemState = state.role === 'shown' ? 'show' : 'hide';
    const track = this.#name === 'itemA' ? 1 : 2;
    const item = new TransitionItem(track, itemState, klass, state.data as T);
    trackTimings.set(item, { ...moveTiming, appearance: state.appearance });
    this.item.set(item);
  }
}
