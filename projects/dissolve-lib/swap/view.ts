import { type EmbeddedViewRef, signal, type TemplateRef } from '@angular/core';
import { formGuardOf, HiddenViewGuard, Layer, type Stack } from 'dissolve-lib/engine/layers';
import { focusIn, nextMicrotask } from 'dissolve-lib/util';
import { ProjectedCopies } from './projected-copies';

/** One value on a layer. An empty value has no template. */
export class View<T> extends Layer {
  readonly value = signal(undefined as T);
  template: TemplateRef<unknown> | null = null;
  /** Set once it has been rendered. */
  content: EmbeddedViewRef<unknown> | undefined;
  ready = false;

  readonly #stack: Stack<View<T>>;
  readonly #onRendered: () => void;
  #copies: ProjectedCopies | undefined;
  #disabled = false;

  constructor(stack: Stack<View<T>>, onRendered: () => void) {
    super();
    this.#stack = stack;
    this.#onRendered = onRendered;
    // It is about to enter, so a field in it may take the focus, as it would under `@if`.
    this.phase = 'mounting';
  }

  override attach(element: HTMLElement): void {
    super.attach(element);
    if (this !== this.#stack.next) return;
    this.guard = new HiddenViewGuard(element, this.#stack.inView);
    this.#copies = new ProjectedCopies(this.#stack.inView());
  }

  rendered(): void {
    // Projected fields belong to the app's own view. They outlive this one, or move to the next.
    this.content?.onDestroy(() => nextMicrotask().then(() => formGuardOf(this.element).rejoin()));
    this.#copies?.leaveCopies();
    if (this !== this.#stack.next) return;
    for (const layer of this.#stack.inView()) formGuardOf(layer).rejoin(true);
    this.guard?.rendered();
    this.#onRendered();
  }

  /** While it waits, the keyboard must not reach it, unless it is already in use. */
  hideWhileWaiting(): void {
    if (!focusIn(this.element)) this.setPhase('hidden');
  }

  /** Under `@if` it would be gone by now. So though it may be seen, it can no longer be used. */
  disable(): void {
    if (!this.element || this.#disabled) return;
    const forms = formGuardOf(this.element);
    this.#disabled = true;
    this.element.setAttribute('inert', '');
    forms.disableSubmit();
    forms.ngModels.leave();
  }

  /** Its value is the current one again. */
  enable(): void {
    this.content?.reattach();
    if (!this.#disabled) return;
    this.#disabled = false;
    formGuardOf(this.element).rejoin();
    this.setPhase(this.phase);
  }

  /** Angular removes it only after this frame. Without a box by then, it causes no second layout. */
  override destroy(): void {
    super.destroy();
    if (this.element) this.element.style.display = 'none';
  }

  /** It is removed without having been shown. */
  cancel(): void {
    this.#copies?.giveBack();
    this.disable();
  }
}
