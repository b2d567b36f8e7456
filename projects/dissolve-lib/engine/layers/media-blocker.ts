import type { Subscription } from 'rxjs';
import { listen } from 'dissolve-lib/util';

/** Pauses media inside an element as it starts. `play()` has resolved by then, so it does not reject. */
export class MediaBlocker {
  readonly #stopped = new Set<HTMLMediaElement>();
  readonly #watch: Subscription;

  constructor(element: HTMLElement) {
    const onPlaying = (media: HTMLMediaElement): unknown =>
      media.paused || this.rewind(media, true);
    this.#watch = listen(
      element,
      { playing: ({ target }) => onPlaying(target as HTMLMediaElement) },
      { capture: true },
    );
  }

  /** Stops a clip, and takes it back to where it began. */
  rewind(media: HTMLMediaElement, resumes: boolean): void {
    media.pause();
    if (media.played.length) media.currentTime = media.played.start(0);
    if (resumes) this.#stopped.add(media);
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
