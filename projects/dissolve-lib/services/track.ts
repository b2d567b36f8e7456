import { signal } from '@angular/core';
import type { Subject } from 'rxjs';
import { TransitionItem } from 'dissolve-lib/core';
import { type TrackName, trackTimings } from 'dissolve-lib/engine/slides';
import { UNDER } from './fade-classes';
import type { ClassChange } from './class-change';
import type { Settings } from './options';

/** One appearance of an item, from its preload until it has faded out. */
export interface ItemAppearance<T> {
  data: T;
  index: number;
  /** Its own time, once the app's function has been asked. */
  interval?: number | 'ended';
  /** Whether a drag has begun to bring it in. */
  previewed?: boolean;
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
  readonly index: number | undefined;
  /** How many items were shown before this one. */
  readonly turn: number;
  /** Whether it is in `tracks`. A box takes out a view that may not be alive. */
  isListed: boolean;
  /** How long the item stays between its fades, in ms. */
  readonly interval: number;
  /** Whether it is a first item that is still loading or fading in. */
  readonly revealing: boolean;
}

/** Publishes one track's `TransitionItem`, and emits its class changes. */
export class Track<T> {
  readonly item = signal(new TransitionItem(0, 'hide', '', undefined as T));

  readonly #name: TrackName;
  readonly #classChanges: Subject<ClassChange>;
  readonly #timeLeft = signal<number | undefined>(undefined);
  readonly #previewed = signal(false);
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

  /** `held` tells a Ken Burns move whether autoplay is suspended. */
  apply(state: TrackState<T>, settings: Settings, held: () => boolean): void {
    const { staticKlasses, transitionDuration: fade } = settings;
    const { data, index = -1, interval, appearance, turn } = state;
    const isShown = state.role === 'shown';
    this.#timeLeft.set(isShown && !state.revealing ? interval + fade : undefined);
    this.#previewed.set(!!appearance?.previewed);

    const klass = [state.klass, staticKlasses, ...state.extraClasses].filter(Boolean).join(' ');
    const current = this.item();
    if (klass === current.klass && Object.is(data, current.data) && index === current.index) return;

    const track = this.#name === 'itemA' ? 1 : 2;
    const item = new TransitionItem(track, isShown ? 'show' : 'hide', klass, data as T, index);
    const duration = interval + 2 * fade;
    trackTimings.set(item, {
      duration,
      turn,
      held,
      timeLeft: this.#timeLeft,
      previewed: this.#previewed,
      appearance,
    });
    this.item.set(item);
  }
}
