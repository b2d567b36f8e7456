import type { Subscription } from 'rxjs';
import { elementsIn, listen } from 'dissolve-lib/util';

/** Pauses media inside an element as it starts. `play()` has resolved by then, so it does not reject. */
export class MediaBlocker {
  readonly #stopped = new Set<HTMLMediaElement>();
  readonly #watch: Subscription;

  constructor(element: HTMLElement) {
    const stop = (media: HTMLMediaElement, resumes: boolean): void => {
      media.pause();
      if (media.played.length) media.currentTime = media.played.start(0);
      if (resumes) this.#stopped.add(media);
    };
    const players = elementsIn(element).filter((one) => one instanceof HTMLMediaElement);
    // On an element that is used again, a clip starts over, unless it was the user who started it.
    for (const media of players.filter(({ played }) => played?.length))
      stop(media, media.autoplay || !(media.paused || media.controls));
    const onPlaying = (media: HTMLMediaElement): unknown => media.paused || stop(media, true);
    this.#watch = listen(
      element,
      { playing: ({ target }) => onPlaying(target as HTMLMediaElement) },
      { capture: true },
    );
  }

  /** Resumes the media. A browser that blocks this would have blocked it under `@if` too. */
  release(): void {
    this.destroy();
    for (const media of this.#stopped) media.play().catch(() => undefined);
  }

  destroy(): void {
    this.#watch.unsubscribe();
  }
}
