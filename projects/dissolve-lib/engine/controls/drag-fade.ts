import type { ControllerApi, DragFollower, FadePreview } from 'dissolve-lib/engine/controller';
import type { Step } from 'dissolve-lib/engine/player';
import { clamp, outsideAngular, platform, prefersReducedMotion } from 'dissolve-lib/util';

/** The fade closes a gap to the pointer by about two thirds in this many ms. */
const EASE_TIME = 120;
/** The least speed at which it does so, in shares of the fade per ms. */
const SLOWEST = 1 / 2000;
/** A frame that comes later counts as this many ms, so that a busy page makes no jump. */
const LONGEST_FRAME = 20;

/**
 * Fades towards the neighbouring slide by as much as the pointer has moved. Whenever it cannot follow,
 * as when the list has changed, it eases back, and only then lets the player replace that slide.
 */
export class DragFade implements DragFollower {
  readonly #host: HTMLElement;
  readonly #controller: ControllerApi;
  /** Where the pointer is, during a drag. */
  #pointer: { share: number; step: Step } | undefined;
  #width = 0;
  #preview: FadePreview | undefined;
  /** The share that is on the screen, and by how much that is ahead of where it should be. */
  #share = 0;
  #gap = 0;
  #following = false;
  /** For what the neighbour was last asked for. Asking in every frame would retry a broken one. */
  #asked: unknown[] = [];
  #frame = 0;
  #done: (() => void) | undefined;

  constructor(host: HTMLElement, controller: ControllerApi) {
    this.#host = host;
    this.#controller = controller;
  }

  move(offset: number, step: Step): void {
    if (!this.#pointer) {
      if (!platform().paints || prefersReducedMotion()) return;
      this.#width = this.#host.getBoundingClientRect().width;
      this.#asked = [];
      this.#controller.dragged = true;
      this.#controller.player.refresh();
    }
    this.#pointer = { share: Math.abs(offset) / this.#width, step };
    if (!this.#frame) this.#requestFrame(performance.now());
  }

  release(_swiped: boolean, done: () => void): void {
    this.#pointer = undefined;
    this.#controller.dragged = false;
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
    player.preview(step);
  }

  #draw(elapsed: number): void {
    const { player, view } = this.#controller;
    const { next, pinned } = player;
    const pointer = this.#pointer;
    const isReady = next?.ready === 'loaded' && !player.seeking && !player.transition;
    const follows = isReady && next.step === pointer?.step && next === (pinned ?? next);
    // Without a pin, the player has shown the last preview's slide, or has been emptied.
    if (!pinned) {
      this.#preview = follows ? view()?.previewFade() : undefined;
      this.#share = 0;
      this.#following = false;
      if (this.#preview) player.pin(true);
    }
    if (!this.#preview) return;

    const wanted = follows ? Math.min(pointer.share, 1) : 0;
    if (follows !== this.#following) this.#gap = this.#share - wanted;
    this.#following = follows;
    const most = elapsed * (Math.abs(this.#gap) / EASE_TIME + SLOWEST);
    this.#gap -= clamp(this.#gap, -most, most);
    this.#share = clamp(wanted + this.#gap, 0, 1);
    this.#preview.hold(this.#share);
    if (follows || this.#share) return;
    this.#preview.stop();
    player.pin(false);
  }

  /** Ends a drag that was released, unless its fade is still on the way back. */
  #finishIfBack(): boolean {
    const { player } = this.#controller;
    if (this.#pointer || player.pinned) return false;
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#preview = undefined;
    player.preview(1);
    this.#done?.();
    return true;
  }
}
