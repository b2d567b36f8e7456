import type { ContentLoad } from 'dissolve-lib/engine/loading';
import type { FailedSlides } from 'dissolve-lib/engine/player';
import type { ClassRenderer } from '../class-renderer';
import type { ItemAppearance } from '../track';
import type { TrackElements } from './track-elements';

interface NextLoad {
  readonly appearance: ItemAppearance<unknown> | undefined;
  readonly ready: () => void;
  /** It is `'requested'` until the item's elements have been found. */
  state: 'requested' | 'waiting';
  content: ContentLoad | undefined;
}

/** Waits for the next item on its hidden track, and tells the player how that has ended. */
export class NextItemLoader {
  readonly #classes: ClassRenderer<unknown>;
  readonly #failedSlides: FailedSlides<unknown>;
  #load: NextLoad | undefined;

  constructor(classes: ClassRenderer<unknown>, failedSlides: FailedSlides<unknown>) {
    this.#classes = classes;
    this.#failedSlides = failedSlides;
  }

  request(ready: () => void): void {
    const appearance = this.#classes.next;
    const content = appearance === this.#load?.appearance ? this.#load?.content : undefined;
    this.#load = { appearance, ready, state: 'requested', content };
  }

  /** Call it after each render. */
  async update(track: TrackElements | undefined): Promise<void> {
    const load = this.#load;
    if (!load || !track?.state!.isListed || track.state!.appearance !== load.appearance) return;
    if (track.added.length) load.content = undefined;
    if (load.state === 'waiting')
      return load.content ? undefined : this.#classes.player.recheckNext();

    load.state = 'waiting';
    load.content ??= track.load();
    load.content.loadEagerly();
    const loaded = await load.content.loaded;
    if (load !== this.#load || load.appearance !== this.#classes.next) return;
    if (loaded) load.ready();
    else this.#failedSlides.skipNext('error');
  }

  timeOut(): void {
    if (!this.#load?.content?.giveUpMinor()) this.#failedSlides.skipNext('timeout');
  }

  reset(): void {
    this.#load = undefined;
  }
}
