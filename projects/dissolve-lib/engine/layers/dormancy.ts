import { MediaBlocker } from './media-blocker';

const CONTROLS = 'input,select,textarea,button,fieldset,output';
const FOCUSABLE = `${CONTROLS},a,summary,iframe,audio,video,[tabindex],[contenteditable]`;
/** No form has this id, so a control that names it belongs to none. */
const NO_FORM = 'dissolve-no-form';
/** Follows the name of a radio button that is kept out of its group, with a number. */
const APART = '--dormant-';

let groupsSetApart = 0;

/**
 * Keeps a view that is in the page but not in view from acting on the rest: it plays no media, takes
 * no focus and is no part of a form. What it tried meanwhile is done when it wakes.
 */
export class Dormancy {
  readonly #element: HTMLElement;
  readonly #onWake: (() => void)[] = [];
  /** The controls and fields that it has dealt with. */
  readonly #seen = new WeakSet<Element>();
  #focus: (() => void) | undefined;
  #media: MediaBlocker | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  holdMedia(): void {
    this.#media = new MediaBlocker(this.#element);
  }

  /** An inert element drops `focus()` without an event, so the call itself has to be noted. */
  holdFocus(): void {
    for (const target of this.#all<HTMLElement>(FOCUSABLE)) {
      if (this.#seen.has(target)) continue;
      this.#seen.add(target);
      const note = (options?: FocusOptions): void => {
        this.#focus = () => target.focus(options);
      };
      Object.defineProperty(target, 'focus', { value: note, configurable: true, writable: true });
      this.#onWake.push(() => Reflect.deleteProperty(target, 'focus'));
    }
  }

  /** Takes its controls out of the form round it, and its radio buttons out of other views' groups. */
  leaveForms(others: readonly Element[]): void {
    const takenNames = others.flatMap(radiosIn).map(({ name }) => name.split(APART)[0]);
    const suffix = APART + ++groupsSetApart;
    for (const radio of radiosIn(this.#element)) {
      if (takenNames.includes(radio.name)) this.#lend(radio, 'name', radio.name + suffix);
    }
    if (!this.#element.closest('form')) return;
    for (const control of this.#all(CONTROLS)) this.#lend(control, 'form', NO_FORM);
  }

  /** Undoes it all. Gives what the view last did to take the focus, to be done or dropped. */
  wake(): (() => void) | undefined {
    this.#media?.wake();
    for (const undo of this.#onWake.splice(0)) undo();
    return this.#focus;
  }

  destroy(): void {
    this.#media?.destroy();
  }

  /** Sets an attribute until it wakes, unless the app sets another value meanwhile. */
  #lend(element: Element, attribute: string, value: string): void {
    const before = element.getAttribute(attribute);
    element.setAttribute(attribute, value);
    this.#onWake.push(() => {
      if (element.getAttribute(attribute) !== value) return;
      if (before === null) element.removeAttribute(attribute);
      else element.setAttribute(attribute, before);
    });
  }

  #all<E extends Element>(selector: string): E[] {
    return Array.from(this.#element.querySelectorAll<E>(selector));
  }
}

export function radiosIn(element: Element): HTMLInputElement[] {
  return Array.from(element.querySelectorAll<HTMLInputElement>('input[type=radio][name]'));
}
