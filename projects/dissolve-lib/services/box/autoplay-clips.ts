import { elementsIn } from 'dissolve-lib/util';

/** Stops the clips that play by themselves in a track while its service is paused. */
export class AutoplayClips {
  readonly #stopped = new Set<HTMLMediaElement>();

  stop(track: readonly HTMLElement[]): void {
    for (const clip of track.flatMap(elementsIn)) {
      if (!(clip instanceof HTMLMediaElement && clip.autoplay)) continue;
      // One that has ended, or that the user has paused, must not start again with the service.
      if (clip.paused && clip.played.length) continue;
      clip.pause();
      this.#stopped.add(clip);
    }
  }

  resume(): void {
    for (const clip of this.#stopped) {
      if (clip.isConnected && !clip.ended) clip.play().catch(() => undefined);
    }
    this.#stopped.clear();
  }
}
