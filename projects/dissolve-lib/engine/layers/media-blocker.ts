import type { Subscription } from 'rxjs';
import { listen } from 'dissolve-lib/util';

/** Stops what plays in an element, or starts to. By then its `play()` has resolved, so the app sees no error. */
export class MediaBlocker {
  readonly #stopped = new Set<HTMLMediaElement>();
  readonly #watch: Subscription;

  constructor(element: HTMLElement) {
    const stop = (media: HTMLMediaElement): void => {
      if (media.paused) return;
      media.pause();
      if (media.played.length) media.currentTime = media.played.start(0);
      this.#stopped.add(media);
    };
    const players = [
      element,
      ...Array.from(element.querySelectorAll('audio,video')),
    ] as HTMLMediaElement[];
    players.filter(({ played }) => played?.length).forEach(stop);
    this.#watch = listen(
      element,
      { playing: ({ target }) => stop(target as HTMLMediaElement) },
      { capture: true },
    );
  }

  /** Lets it all play. A browser that refuses this would have refused it under `@if` too. */
  wake(): void {
    this.destroy();
    for (const media of this.#stopped) media.play().catch(() => undefined);
  }

  destroy(): void {
    this.#watch.unsubscribe();
  }
}
