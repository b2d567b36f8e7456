import type { ControllerApi, Preview, PreviewNext } from 'dissolve-lib/engine/controller';
import { isReady, type Step } from 'dissolve-lib/engine/player';
import { clamp, outsideAngular, platform, prefersReducedMotion } from 'dissolve-lib/util';

/** The transition closes a gap to the pointer by about two thirds in this many ms. */
const EASE_TIME = 120;
/** The least speed at which it does so, in shares of the transition per ms. */
const SLOWEST = 1 / 2000;
/** A frame that comes later counts as this many ms, so that a busy page makes no jump. */
const LONGEST_FRAME = 20;

/**
 * Plays as much of the transition to a neighbouring slide as the pointer has moved. Whenever it cannot
 * follow, as when the list has changed, it eases back, and only then lets the player replace that slide.
 */
export class DragFollower {
  readonly #host: HTMLElement;
  readonly #controller: ControllerApi;
  readonly #previewNext: PreviewNext;
  /** Where the pointer is, during a drag. */
  #pointer: { distance: number; step: Step } | undefined;
  #hostWidth = 0;
  #preview: Preview | undefined;
  /** What it did in the last frame. Only from `'starting'` may it go to the pointer without easing. */
  #state: 'starting' | 'following' | 'returning' = 'starting';
  /** The share that is on the screen, and by how much that is ahead of where it should be. */
  #share = 0;
  #gap = 0;
  /** For what the neighbour was last asked for. Asking in every frame would retry a broken one. */
  #asked: unknown[] = [];
  #frame = 0;
  #done: (() => void) | undefined;

  constructor(host: HTMLElement, controller: ControllerApi, previewNext: PreviewNext) {
    this.#host = host;
    this.#controller = controller;
    this.#previewNext = previewNext;
  }

  /** The pointer is `distance` px from where it went down, heading for `step`. */
  move(distance: number, step: Step): void {
    if (!this.#pointer) {
      const rect = platform().rectOf(this.#host);
      if (!rect || prefersReducedMotion()) return;
      this.#hostWidth = rect.width;
      this.#asked = [];
      if (!this.#frame) this.#state = 'starting';
      // First, or the slide on the other side would be fetched for the drag.
      this.#controller.player.preloadNeighbour(step);
      this.#controller.setDragging(true);
    }
    this.#pointer = { distance, step };
    if (!this.#frame) this.#requestFrame(performance.now());
  }

  /** Without a `step` it goes back. Calls `done` once the slides are back or on their way, unless a new drag began. */
  release(step: Step | undefined, done: () => void): void {
    this.#pointer = undefined;
    this.#controller.setDragging(false);
    if (step) this.#controller.step(step, 'swipe');
    this.#done = done;
    this.#finishIfBack();
  }

  #requestFrame(last: number): void {
    const onFrame = (now: number): void => {
      this.#frame = 0;
      this.#loadNeighbour();
      this.#draw(clamp(now - last, 0, LONGEST_FRAME));
      if (!this.#finishIfBack()) this.#requestFrame(now);
    };
    this.#frame = outsideAngular(() => requestAnimationFrame(onFrame));
  }

  #loadNeighbour(): void {
    const { player } = this.#controller;
    const step = this.#pointer?.step;
    const wanted = [step, player.index, player.items];
    if (!step || player.seeking || wanted.every((part, at) => part === this.#asked[at])) return;
    this.#asked = wanted;
    player.preloadNeighbour(step);
  }

  #draw(elapsed: number): void {
    const { player } = this.#controller;
    const { next, pinned, seeking, transition } = player;
    const pointer = this.#pointer;
    const isIdle = isReady(next) && !seeking && !transition;
    const follows = isIdle && next!.step === pointer?.step && next === (pinned ?? next);
    // Without a pin, the player has shown the last preview's slide, or has been emptied.
    if (!pinned) {
      this.#preview = follows ? this.#previewNext() : undefined;
      this.#share = this.#gap = 0;
      if (this.#state !== 'starting' || !this.#preview) this.#state = 'returning';
      if (this.#preview) player.pin(true);
    }
    if (!this.#preview) return;

    const { parts, width = this.#hostWidth } = this.#preview;
    const wanted = follows ? Math.min(pointer.distance / width, 1) : 0;
    if (this.#state === (follows ? 'returning' : 'following')) this.#gap = this.#share - wanted;
    this.#state = follows ? 'following' : 'returning';
    const most = elapsed * (Math.abs(this.#gap) / EASE_TIME + SLOWEST);
    this.#gap -= clamp(this.#gap, -most, most);
    this.#share = clamp(wanted + this.#gap, 0, 1);
    parts.forEach((part, at) => part.scrubTo(clamp(this.#share * parts.length - at, 0, 1)));
    if (follows || this.#share) return;
    this.#preview.stop();
    player.pin(false);
  }

  /** Ends a drag that was released, unless its transition is still on the way back. */
  #finishIfBack(): boolean {
    const { player } = this.#controller;
    if (this.#pointer || player.pinned) return false;
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#preview = undefined;
    player.preloadNeighbour(1);
    this.#done?.();
    return true;
  }
}
