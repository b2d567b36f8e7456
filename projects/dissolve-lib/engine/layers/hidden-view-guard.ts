import { ClipPauser } from 'dissolve-lib/engine/clips';
import { isFarOffscreen, unmasked } from 'dissolve-lib/util';

/** Puts off a hidden view's calls to `play()`, `focus()` and `scrollIntoView()` until it is shown. */
export class HiddenViewGuard {
  readonly #element: HTMLElement;
  readonly #clips = new ClipPauser();
  readonly #undo: (() => void)[] = [];
  #focus: (() => void) | undefined;
  #scroll: (() => void) | undefined;

  /** Create it before the view is rendered. */
  constructor(element: HTMLElement) {
    this.#element = element;
    this.#clips.block([element]);
  }

  /** Whether the page will scroll when the view is shown. */
  get scrolls(): boolean {
    return !!this.#scroll;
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
      if (target.tabIndex < 0 && !unmasked(target).matches('[tabindex],[contenteditable]'))
        continue;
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
  enter(mayFocus: boolean): void {
    this.destroy();
    this.#clips.resume();
    if (!mayFocus) return;
    this.#focus?.();
    this.#scroll?.();
  }

  destroy(): void {
    this.#clips.block([]);
    // Projected elements outlive the view.
    for (const undo of this.#undo.splice(0)) undo();
  }

  #replace(target: HTMLElement, method: 'focus' | 'scrollIntoView', value: unknown): void {
    if (Object.hasOwn(target, method)) return;
    Object.defineProperty(target, method, { value, configurable: true, writable: true });
    this.#undo.push(() => Reflect.deleteProperty(target, method));
  }
}
