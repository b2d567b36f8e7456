import { afterNextRender, type Injector, signal, untracked } from '@angular/core';
import type { TransitionItem } from 'dissolve-lib/core';
import { Countdown } from 'dissolve-lib/util';

/** Angular renders a change by a timer of 0, which a browser may put off by 4. In ms. */
const RENDER_DELAY = 5;

/** A track that is to be rendered. */
export interface ListedTrack<T> {
  readonly item: TransitionItem<T>;
  readonly appearance: unknown;
  /** Whether it is the visible or incoming item. */
  readonly isCurrent: boolean;
}

/**
 * A service's `tracks`. A track drops out for one render before it comes back with another item, so
 * that `@for` gives each appearance new elements. The current item is rendered before the other.
 */
export class TrackList<T> {
  /** Tells when a render is over. Without one, a timer outlasts the render that Angular has scheduled. */
  injector: Injector | undefined;
  /** The same, for as long as there is a box. A service may outlive the app that had one. */
  boxInjector: Injector | undefined;
  /** For when nothing can see to it that fields are alone. */
  onlyCurrent = false;

  readonly #items = signal<readonly TransitionItem<T>[]>([], {
    equal: (a, b) => a.length === b.length && a.every((item, at) => item === b[at]),
  });
  readonly #timer = new Countdown(() => this.#onRendered());
  #wanted: readonly ListedTrack<T>[] = [];
  #listed: readonly ListedTrack<T>[] = [];
  /** What has dropped out since the last render. It is `undefined` unless a render is awaited. */
  #dropped: ListedTrack<T>[] | undefined;
  #afterRender: { destroy(): void } | undefined;
  /** Until it has been read in a browser, no element can be reused. */
  #isRead = false;

  read(): readonly TransitionItem<T>[] {
    if (!this.#isRead && !(typeof ngServerMode !== 'undefined' && ngServerMode)) {
      this.#isRead = true;
      untracked(() => this.#awaitRender());
    }
    return this.#items();
  }

  update(tracks: readonly ListedTrack<T>[] = this.#wanted): void {
    this.#wanted = tracks;
    const wanted = tracks.filter(({ isCurrent }) => isCurrent || !this.onlyCurrent);
    const gone = this.#listed.filter((track) => !includes(wanted, track));
    const isNewCurrent = wanted.some((track) => track.isCurrent && !includes(this.#listed, track));
    const waits = this.#isRead && (gone.length > 0 || isNewCurrent);
    if (waits) this.#dropped = [...(this.#dropped ?? []), ...gone];

    const dropped = this.#dropped;
    const inPage = [...this.#listed, ...(dropped ?? [])];
    const mayJoin = ({ item, isCurrent }: ListedTrack<T>): boolean =>
      isCurrent ? !dropped?.some((old) => old.item.track === item.track) : this.#isRead && !dropped;
    this.#listed = wanted.filter((track) => includes(inPage, track) || mayJoin(track));
    this.#items.set(this.#listed.map(({ item }) => item));
    // Only now has Angular scheduled the render.
    if (waits) this.#awaitRender();
  }

  /** For a template that has the elements of another service's tracks. */
  dropAll(): void {
    this.read();
    this.#listed = this.#listed.map((track) => ({ ...track, appearance: undefined }));
    this.update();
  }

  /** Stops waiting for a render. */
  cancel(): void {
    this.#afterRender?.destroy();
    this.#timer.reset(RENDER_DELAY);
  }

  #awaitRender(): void {
    const injector = this.injector ?? this.boxInjector;
    this.#dropped ??= [];
    this.cancel();
    this.#timer.run(!injector);
    // Early, so that no other hook of the same render has changed the tracks again.
    const earlyRead = (): void => this.#onRendered();
    this.#afterRender = injector && afterNextRender({ earlyRead }, { injector });
  }

  #onRendered(): void {
    this.#dropped = undefined;
    this.update();
  }
}

function includes<T>(
  tracks: readonly ListedTrack<T>[],
  { item, appearance }: ListedTrack<T>,
): boolean {
  return tracks.some((one) => one.appearance === appearance && one.item.track === item.track);
}
