import type { FadePreview } from 'dissolve-lib/engine/controller';
import { Transition, type TransitionOptions } from 'dissolve-lib/engine/layers';
import type { SlideLayer } from './slides/slide-layer';

/** A transition to the next layer that a drag holds. */
export class LayerPreview implements FadePreview {
  readonly #outgoing: HTMLElement;
  readonly #incoming: SlideLayer;
  readonly #outgoingStyle: string;
  readonly #transition: Transition;
  #onEnd: (() => void) | undefined;

  constructor(outgoing: HTMLElement, incoming: SlideLayer, options: TransitionOptions) {
    this.#outgoing = outgoing;
    this.#incoming = incoming;
    this.#outgoingStyle = outgoing.style.cssText;
    // As in any transition, the new layer is the one that takes up space.
    Object.assign(outgoing.style, { position: 'absolute', inset: 0 });
    incoming.setPhase('dragged');
    incoming.runMove?.();
    const linear = { ...options, easing: 'linear' };
    this.#transition = new Transition(outgoing, incoming.element, linear, () => this.#onEnd?.());
  }

  hold(share: number): void {
    this.#transition.hold(share);
  }

  /** For `Stack.show`. */
  readonly resume = (onEnd: () => void): Transition => {
    this.#onEnd = onEnd;
    this.#transition.resume();
    return this.#transition;
  };

  stop(): void {
    this.#transition.stop();
    this.#outgoing.style.cssText = this.#outgoingStyle;
    this.#incoming.setPhase('hidden');
    // Otherwise its Ken Burns move would run while it is hidden.
    this.#incoming.appearance.set(undefined);
  }

  /** For a slideshow that is destroyed, but may stay in the page. */
  keepFrame(): void {
    this.#transition.stop(true);
    this.#incoming.guard?.destroy();
  }
}
