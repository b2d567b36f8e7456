import { isFarOffscreen } from 'dissolve-lib/util';
import { CONTROLS, type FormGuard, formGuardOf, keepChecked } from './form-guard';
import { MediaBlocker } from './media-blocker';

const FOCUSABLE = `${CONTROLS},a,summary,iframe,audio,video,[tabindex],[contenteditable]`;

/**
 * Keeps a view that is rendered ahead from affecting the page: it plays no media, takes no focus
 * and belongs to no form. Its calls to `play()`, `focus()` and `scrollIntoView()` take effect when
 * it is shown.
 */
export class HiddenViewGuard {
  readonly forms: FormGuard;
  readonly #element: HTMLElement;
  readonly #inView: () => HTMLElement[];
  readonly #restoreChecked: () => void;
  readonly #media: MediaBlocker;
  readonly #undo: (() => void)[] = [];
  #focus: (() => void) | undefined;
  #scroll: (() => void) | undefined;

  /** Create it before the view is rendered. `inView` returns the layers that are in view. */
  constructor(element: HTMLElement, inView: () => HTMLElement[]) {
    this.#element = element;
    this.#inView = inView;
    this.#restoreChecked = keepChecked(inView());
    this.#media = new MediaBlocker(element);
    this.forms = formGuardOf(element);
  }

  /** Whether the page will scroll when the view is shown. */
  get scrolls(): boolean {
    return !!this.#scroll;
  }

  rendered(): void {
    this.forms.leave(this.#inView());
    this.#restoreChecked();
    this.deferCalls();
  }

  /**
   * An inert element ignores `focus()`, and the page cannot scroll to one that takes up no space.
   * Neither sends an event, so the calls have to be intercepted.
   */
  deferCalls(): void {
    for (const target of Array.from(this.#element.querySelectorAll<HTMLElement>('*'))) {
      this.#replace(target, 'scrollIntoView', (options?: ScrollIntoViewOptions) => {
        this.#scroll = () => target.scrollIntoView(options);
      });
      if (!target.matches(FOCUSABLE)) continue;
      const { focus } = target;
      this.#replace(target, 'focus', (options?: FocusOptions) => {
        if (this.#element.hasAttribute('inert')) this.#focus = () => target.focus(options);
        else focus.call(target, options);
        if (!options?.preventScroll && isFarOffscreen(target, 0))
          this.#scroll = () => target.scrollIntoView({ block: 'center' });
      });
    }
  }

  /** Call it when the view is shown. With `mayFocus`, the deferred calls are carried out. */
  enter(outgoing: HTMLElement | undefined, mayFocus: boolean): void {
    // Now it is the old view that must not affect the new one.
    const oldForms = outgoing && formGuardOf(outgoing);
    oldForms?.leave([this.#element]);
    oldForms?.ngModels.leave();
    this.forms.rejoin();
    this.#media.release();
    for (const undo of this.#undo.splice(0)) undo();
    if (!mayFocus) return;
    this.#focus?.();
    this.#scroll?.();
  }

  destroy(): void {
    this.#media.destroy();
    // Projected elements outlive the view.
    for (const undo of this.#undo.splice(0)) undo();
  }

  #replace(target: HTMLElement, method: 'focus' | 'scrollIntoView', value: unknown): void {
    if (Object.hasOwn(target, method)) return;
    Object.defineProperty(target, method, { value, configurable: true, writable: true });
    this.#undo.push(() => Reflect.deleteProperty(target, method));
  }
}
