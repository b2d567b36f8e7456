import { Subscription } from 'rxjs';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { watchOffscreen } from 'dissolve-lib/util';
import type { Box } from './box';

/**
 * Suspends autoplay while a service is off screen. Its tracks may be in view though their box is
 * not, as with `position: fixed` or `display: contents`, so they are then watched too.
 */
export class TrackVisibility {
  readonly #controller: ControllerApi;
  readonly #boxes: ReadonlySet<Box>;
  readonly #onChange: () => void;
  #tracks: readonly HTMLElement[] = [];
  /** `undefined` until that is known. */
  #areTracksOnScreen: boolean | undefined;
  #watch = new Subscription();

  constructor(controller: ControllerApi, boxes: ReadonlySet<Box>, onChange: () => void) {
    this.#controller = controller;
    this.#boxes = boxes;
    this.#onChange = onChange;
  }

  get onScreen(): boolean {
    return this.#areTracksOnScreen || [...this.#boxes].some(({ onScreen }) => onScreen);
  }

  get areBoxesOff(): boolean {
    return this.#boxes.size > 0 && [...this.#boxes].every(({ onScreen }) => onScreen === false);
  }

  /** Call it when a box, or the tracks that are not hidden, may have changed. */
  update(visibleTracks: readonly HTMLElement[]): void {
    const { areBoxesOff } = this;
    const tracks = areBoxesOff ? visibleTracks : [];
    this.#watchTracks(tracks);
    const offscreen = areBoxesOff && (!tracks.length || this.#areTracksOnScreen === false);
    this.#controller.hold(this, 'offscreen', offscreen);
  }

  /** The last result stands until there is a new one. */
  #watchTracks(tracks: readonly HTMLElement[]): void {
    if (tracks.length === this.#tracks.length && tracks.every((one) => this.#tracks.includes(one)))
      return;
    this.#tracks = tracks;
    this.#watch.unsubscribe();
    this.#watch = new Subscription();
    if (!tracks.length) this.#areTracksOnScreen = undefined;

    const results = new Map<HTMLElement, boolean>();
    for (const track of tracks) {
      const note = (offscreen: boolean): void => {
        if (results.set(track, offscreen).size < tracks.length) return;
        this.#areTracksOnScreen = [...results.values()].includes(false);
        this.#onChange();
      };
      this.#watch.add(watchOffscreen(track).subscribe(note));
    }
  }
}
