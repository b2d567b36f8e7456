import { signal } from '@angular/core';
import { moveFocusOut } from 'dissolve-lib/util';
import type { Layer } from './layer';
import { restartAnimations, quirks } from './quirks';
import type { ScrubbedTransition } from './scrubbed-transition';
import { startTransition, type Transition, type TransitionOptions } from './transition';

/** At most three layers: the one leaving, the one in view and the next. */
export class Stack<L extends Layer> {
  /** What to render, bottom to top. Layers are never reordered, since moving an element resets it. */
  readonly layers = signal<readonly L[]>([]);
  leaving: L | undefined;
  shown: L | undefined;
  next: L | undefined;
  /** A layer that is fading out with no replacement. The stack's owner removes it. */
  dismissed: L | undefined;
  transition: Transition | undefined;

  readonly #host: HTMLElement;

  /** `host` gets the focus when the layer that has it is removed. */
  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Replaces the hidden next layer. With no argument, removes it. */
  setNext(layer?: L): void {
    this.#remove(this.next);
    this.next = layer;
  }

  /** The visible layers. */
  readonly inView = (): HTMLElement[] =>
    [this.leaving?.element, this.shown?.element].filter((element) => !!element);

  /**
   * Shows the next layer, at once if there are no `options`. A transition in their place
   * goes on from where a drag has left it. With `mayFocus`, the view gets the focus if it has asked for that.
   */
  show(options?: TransitionOptions | ScrubbedTransition, done?: () => void, mayFocus = true): void {
    this.endTransition();
    const outgoing = this.shown;
    const incoming = this.next!;
    const finish = (): void => {
      this.endTransition();
      done?.();
    };
    this.leaving = outgoing;
    this.shown = incoming;
    this.next = undefined;

    moveFocusOut(this.#host, outgoing?.element);
    outgoing?.setPhase('leaving');
    incoming.setPhase('shown');
    incoming.guard?.enter(mayFocus);
    incoming.guard = undefined;
    if (!options || !outgoing?.element) return finish();
    this.transition =
      'resume' in options
        ? options.resume(finish)
        : startTransition(outgoing.element, incoming.element, options, finish);
  }

  /**
   * Updates `layers`. With `lazily`, a layer that has left is removed only when another is added,
   * which saves a render. The next layer is included only `withNext`.
   */
  render(lazily = false, withNext = true): void {
    const rendered = this.layers();
    const layers = [this.dismissed, this.leaving, this.shown, withNext && this.next].filter(
      (layer) => !!layer,
    );
    const added = layers.some((layer) => !rendered.includes(layer));
    if (!added && (lazily || layers.length >= rendered.length)) return;
    this.layers.set(layers);
    const idle = this.transition ? undefined : this.shown?.element;
    if (idle && quirks().stopsOnRender) restartAnimations(idle);
  }

  /** Jumps to the end of the running transition, without calling its `done`. */
  endTransition(): void {
    this.#remove(this.leaving);
    this.transition?.stop();
    this.transition = this.leaving = undefined;
  }

  clear(): void {
    this.endTransition();
    this.#remove(this.shown);
    this.shown = undefined;
    this.setNext();
  }

  /** If the host stays in the page, as under `animate.leave`, it keeps its current frame. */
  destroy(): void {
    if (this.#host.isConnected) {
      this.transition?.stop(true);
      this.transition = this.leaving = this.shown = undefined;
    }
    this.clear();
  }

  #remove(layer: L | undefined): void {
    moveFocusOut(this.#host, layer?.element);
    layer?.destroy();
  }
}
