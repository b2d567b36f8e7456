import type { Fade } from '../boxes';
import { BoxFade } from './box-fade';

/** The fades in a service's boxes, whose animations outlast them until the app has rendered the next state. */
export class BoxAnimations {
  /** The fade that should run. */
  current: BoxFade | undefined;
  /** Its parts are the fades that a drag has begun, and the service has yet to take over. */
  preview: { parts: (BoxFade & { resume(): void })[]; stop(): void } | undefined;

  readonly #all = new Set<BoxFade>();

  /** Whether none of them is on the elements. */
  get areGone(): boolean {
    return !this.#all.size;
  }

  /** Takes over a fade that a drag has begun, or prepares a new one. `visible` are the tracks in view. */
  begin(fade: Fade, byClasses: boolean, boxes: HTMLElement[], visible: HTMLElement[]): void {
    const previewed = this.preview?.parts.shift();
    if (previewed) previewed.fade = fade;
    previewed?.resume();
    this.#all.add((this.current = previewed ?? new BoxFade(fade, byClasses, boxes, visible)));
  }

  /** Call it with the service's fade, after each command. */
  update(fade: Fade | undefined, isNextPinned: boolean): void {
    if (this.current?.fade !== fade) this.current = undefined;
    if (fade || isNextPinned) return;
    this.preview?.stop();
    this.preview = undefined;
  }

  /** Call it once the app has rendered the present state. */
  removeEnded(): void {
    for (const fade of this.#all) if (fade !== this.current && this.#all.delete(fade)) fade.stop();
  }

  /** With `keepFrame`, the elements stay as they are. */
  reset(keepFrame: boolean): void {
    if (keepFrame) {
      this.#all.clear();
      this.preview?.parts.splice(0);
    }
    this.update(undefined, false);
    this.removeEnded();
  }
}
