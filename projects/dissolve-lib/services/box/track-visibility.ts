import { Subscription } from 'rxjs';
import { watchOffscreen } from 'dissolve-lib/util';

/** Tracks may be in view though their box is not, as with `position: fixed` or `display: contents`. */
export class TrackVisibility {
  /** `undefined` until that is known. */
  onScreen: boolean | undefined;

  readonly #onChange: () => void;
  #tracks: readonly HTMLElement[] = [];
  #watch = new Subscription();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Watches these tracks from now on. The last result stands until there is a new one. */
  watch(tracks: readonly HTMLElement[]): void {
    if (tracks.length === this.#tracks.length && tracks.every((one) => this.#tracks.includes(one)))
      return;
    this.#tracks = tracks;
    this.#watch.unsubscribe();
    this.#watch = new Subscription();
    if (!tracks.length) this.onScreen = undefined;

    const results = new Map<HTMLElement, boolean>();
    for (const track of tracks) {
      const note = (offscreen: boolean): void => {
        if (results.set(track, offscreen).size < tracks.length) return;
        this.onScreen = [...results.values()].includes(false);
        this.#onChange();
      };
      this.#watch.add(watchOffscreen(track).subscribe(note));
    }
  }
}
