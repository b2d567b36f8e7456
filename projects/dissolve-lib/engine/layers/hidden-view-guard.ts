import { MediaBlocker } from './media-blocker';

const CONTROLS = 'input,select,textarea,button,fieldset,output';
const FOCUSABLE = `${CONTROLS},a,summary,iframe,audio,video,[tabindex],[contenteditable]`;
/** No form has this id, so a control that names it belongs to none. */
const NO_FORM = 'dissolve-no-form';
/** Added, with a number, to the name of a radio button to take it out of its group. */
const GROUP_SUFFIX = '--dormant-';

let groupCount = 0;

/**
 * Keeps a view that is rendered ahead from affecting the page: it plays no media, takes no focus
 * and belongs to no form. Its calls to `play()` and `focus()` take effect when it is shown.
 */
export class HiddenViewGuard {
  readonly #element: HTMLElement;
  readonly #inView: () => HTMLElement[];
  /** The radio buttons in view that were checked before it was rendered. */
  readonly #checked: HTMLInputElement[];
  readonly #media: MediaBlocker;
  readonly #undo: (() => void)[] = [];
  #focus: (() => void) | undefined;

  /** Create it before the view is rendered. `inView` returns the layers that are in view. */
  constructor(element: HTMLElement, inView: () => HTMLElement[]) {
    this.#element = element;
    this.#inView = inView;
    this.#checked = inView()
      .flatMap(radiosIn)
      .filter(({ checked }) => checked);
    this.#media = new MediaBlocker(element);
  }

  /** Call it after the render, in which a new radio button may have unchecked one in its group. */
  rendered(): void {
    this.#undo.push(...leaveForms(this.#element, this.#inView()));
    for (const radio of this.#checked.splice(0)) radio.checked = true;
  }

  /** An inert element ignores `focus()` without an event, so the call has to be intercepted. */
  deferFocus(): void {
    for (const target of all<HTMLElement>(this.#element, FOCUSABLE)) {
      if (Object.hasOwn(target, 'focus')) continue;
      const note = (options?: FocusOptions): void => {
        this.#focus = () => target.focus(options);
      };
      Object.defineProperty(target, 'focus', { value: note, configurable: true, writable: true });
      this.#undo.push(() => Reflect.deleteProperty(target, 'focus'));
    }
  }

  /** Call it when the view is shown. With `mayFocus`, a deferred `focus()` is carried out. */
  enter(outgoing: HTMLElement | undefined, mayFocus: boolean): void {
    // Now it is the old view that must not affect the new one.
    if (outgoing) leaveForms(outgoing, [this.#element]);
    this.#media.release();
    for (const undo of this.#undo.splice(0)) undo();
    if (mayFocus) this.#focus?.();
  }

  destroy(): void {
    this.#media.destroy();
  }
}

/** Takes a view's controls out of the form around it, and its radio buttons out of other views' groups. */
function leaveForms(view: Element, others: readonly Element[]): (() => void)[] {
  const takenNames = others.flatMap(radiosIn).map(({ name }) => name.split(GROUP_SUFFIX)[0]);
  const suffix = GROUP_SUFFIX + ++groupCount;
  const radios = radiosIn(view).filter(({ name }) => takenNames.includes(name));
  const controls = view.closest('form') ? all(view, CONTROLS) : [];
  return [
    ...radios.map((radio) => override(radio, 'name', radio.name + suffix)),
    ...controls.map((control) => override(control, 'form', NO_FORM)),
  ];
}

/** Sets an attribute. The returned function restores it, unless the app has set another value. */
function override(element: Element, attribute: string, value: string): () => void {
  const before = element.getAttribute(attribute);
  element.setAttribute(attribute, value);
  return () => {
    if (element.getAttribute(attribute) !== value) return;
    if (before === null) element.removeAttribute(attribute);
    else element.setAttribute(attribute, before);
  };
}

function radiosIn(element: Element): HTMLInputElement[] {
  return all(element, 'input[type=radio][name]');
}

function all<E extends Element>(element: Element, selector: string): E[] {
  return Array.from(element.querySelectorAll<E>(selector));
}
