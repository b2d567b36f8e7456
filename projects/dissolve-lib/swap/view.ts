import { type EmbeddedViewRef, signal, type TemplateRef } from '@angular/core';
import { AppView, HiddenViewGuard, Layer, type Stack } from 'dissolve-lib/engine/layers';
import { abortDownloads, focusIn } from 'dissolve-lib/util';
import { ProjectedCopies } from './projected-copies';

/** One value on a layer. An empty value has no template. */
export class View<T> extends Layer {
  readonly value = signal(undefined as T);
  template: TemplateRef<unknown> | null = null;
  /** Set once it has been rendered. */
  content: EmbeddedViewRef<unknown> | undefined;
  ready = false;
  readonly appView = new AppView(() => this.content?.rootNodes ?? []);

  readonly #stack: Stack<View<T>>;
  readonly #onRendered: () => void;
  #copies: ProjectedCopies | undefined;

  constructor(stack: Stack<View<T>>, onRendered: () => void) {
    super();
    this.#stack = stack;
    this.#onRendered = onRendered;
    // It is about to enter, so a field in it may take the focus, as it would under `@if`.
    this.phase = 'mounting';
  }

  override attach(element: HTMLElement): void {
    super.attach(element);
    this.appView.elements = [element];
    if (this !== this.#stack.next) return;
    this.guard = new HiddenViewGuard(element);
    this.#copies = new ProjectedCopies(this.#stack.inView());
  }

  rendered(): void {
    this.#copies?.leaveCopies();
    if (this !== this.#stack.next) return;
    this.guard?.deferCalls();
    this.#onRendered();
  }

  /** While it waits, the keyboard must not reach it, unless it is already in use. */
  hideWhileWaiting(): void {
    if (!focusIn(this.element)) this.setPhase('hidden');
  }

  /** Its value is the current one again. */
  enable(): void {
    this.content?.reattach();
    this.setPhase(this.phase);
  }

  /** Angular removes it only after this frame. Without a box by then, it causes no second layout. */
  override destroy(): void {
    super.destroy();
    if (this.element) this.element.style.display = 'none';
  }

  override removed(): void {
    this.appView.kept()?.release();
    abortDownloads(this.element, this.phase === 'hidden');
  }

  /** It is removed without having been shown. */
  cancel(): void {
    this.#copies?.giveBack();
  }
}
