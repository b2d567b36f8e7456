import type { Subscription } from 'rxjs';
import { elementsIn, listen, unmasked } from 'dissolve-lib/util';

/** The video and audio elements among some elements, and inside them. */
export function clipsIn(roots: readonly HTMLElement[]): HTMLMediaElement[] {
  return roots.flatMap(elementsIn).filter((one) => one instanceof HTMLMediaElement);
}

/** Whether an element holds a clip that plays by itself, and so needs a pause button. It works on a server too. */
export function hasAutoplayClip(element: Element): boolean {
  return !!unmasked(element).querySelector('video[autoplay],audio[autoplay]');
}

/** Pauses the app's clips while their view is hidden or their show is paused, and plays them afterwards. */
export class ClipPauser {
  readonly #paused = new Set<HTMLMediaElement>();
  readonly #blocked = new Map<HTMLElement, Subscription>();

  /** Keeps all clips in these elements, and no others, at their start. */
  block(roots: readonly HTMLElement[]): void {
    for (const clip of this.#paused) if (!clip.isConnected) this.#paused.delete(clip);
    for (const [root, watch] of this.#blocked)
      if (!roots.includes(root) && this.#blocked.delete(root)) watch.unsubscribe();
    // `play()` has resolved by then, so it does not reject.
    const playing = ({ target }: Event): void => {
      const clip = target as HTMLMediaElement;
      if (!clip.paused) this.#rewind(clip, true);
    };
    for (const root of roots.filter((one) => !this.#blocked.has(one))) {
      this.#blocked.set(root, listen(root, { playing }, { capture: true }));
      // A reused clip later starts over, unless it was the user who started it.
      for (const clip of clipsIn([root]).filter(({ played }) => played.length))
        this.#rewind(clip, clip.autoplay || !(clip.paused || clip.controls));
    }
  }

  /** For clips in view that play by themselves. Each is paused once, so the user may start it by hand. */
  setPaused(roots: readonly HTMLElement[], paused: boolean): void {
    if (!paused || this.#blocked.size) this.resume();
    for (const clip of paused ? clipsIn(roots) : []) {
      // One that has ended, or that the user has paused, must not start again with the show.
      if (!clip.autoplay || this.#paused.has(clip) || (clip.paused && clip.played.length)) continue;
      clip.pause();
      this.#paused.add(clip);
    }
  }

  /** A browser that refuses this would have refused under `@if` too. */
  resume(): void {
    this.block([]);
    for (const clip of this.#paused) if (!clip.ended) clip.play().catch(() => undefined);
    this.#paused.clear();
  }

  #rewind(clip: HTMLMediaElement, resumes: boolean): void {
    clip.pause();
    if (clip.played.length) clip.currentTime = clip.played.start(0);
    if (resumes) this.#paused.add(clip);
  }
}
