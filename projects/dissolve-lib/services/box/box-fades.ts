import type { Fade } from '../element-renderer';
import { BoxFade } from './box-fade';
import type { BoxPreview } from './box-preview';

/** Keeps track of a service's fades, whose animations outlast them until the app has rendered the next state. */
export class BoxFades {
  /** The fade that should run. */
  current: BoxFade | undefined;
  /** What a drag is holding. */
  preview: BoxPreview | undefined;

  readonly #all = new Set<BoxFade>();

  /** Whether none of their animations is on the elements. */
  get areGone(): boolean {
    return !this.#all.size;
  }

  /** Takes over a fade that a drag has begun, or prepares a new one. */
  begin(fade: Fade, byClasses: boolean, boxes: HTMLElement[]): void {
    const held = this.preview?.fades.shift();
    held?.resume(fade);
    this.#all.add((this.current = held ?? new BoxFade(fade, byClasses, boxes)));
  }

  /** Call it with the service's fade, after each command. `dragging`: the player has pinned its next item. */
  update(fade: Fade | undefined, dragging: boolean): void {
    if (this.current?.fade !== fade) this.current = undefined;
    if (fade || dragging) return;
    this.preview?.stop();
    this.preview = undefined;
  }

  /** Call it once the app has rendered the present state. */
  removeEnded(): void {
    for (const fade of this.#all) {
      if (fade === this.current) continue;
      fade.stop();
      this.#all.delete(fade);
    }
  }

  /** With `keepFrame`, the elements stay as they are. */
  reset(keepFrame: boolean): void {
    if (keepFrame) {
      this.#all.clear();
      this.preview?.fades.splice(0);
    }
    this.update(undefined, false);
    this.removeEnded();
  }
}
