import { NgModelGuard } from './ng-model-guard';

export const CONTROLS = 'input,select,textarea,button,fieldset,output';
/** What Enter in any of a form's fields may press. */
const SUBMIT_BUTTONS = 'button,[type=submit],[type=image]';
/** No form has this id, so a control that names it belongs to none. */
const NO_FORM = 'dissolve-no-form';
/** Added, with a number, to the name of a radio button to take it out of its group. */
const GROUP_SUFFIX = '--dormant-';

let groupCount = 0;
const guards = /* @__PURE__ */ new WeakMap<Element, FormGuard>();

export function formGuardOf(view: HTMLElement): FormGuard {
  if (!guards.has(view)) guards.set(view, new FormGuard(view));
  return guards.get(view)!;
}

/** Takes the controls of a view that is not the current one out of the form round it, and back. */
export class FormGuard {
  readonly ngModels: NgModelGuard;
  readonly #view: HTMLElement;
  readonly #suffix = GROUP_SUFFIX + ++groupCount;
  #overrides: { readonly element: Element; undo(): void }[] = [];

  constructor(view: HTMLElement) {
    this.#view = view;
    this.ngModels = new NgModelGuard(view);
  }

  /** Its radio buttons also leave the groups of `others`. Call it again for controls that are new. */
  leave(others: readonly Element[]): void {
    const takenNames = others.flatMap(radiosIn).map(({ name }) => name.split(GROUP_SUFFIX)[0]);
    for (const radio of radiosIn(this.#view)) {
      if (takenNames.includes(radio.name)) this.#override(radio, 'name', radio.name + this.#suffix);
    }
    this.#leaveForm(CONTROLS);
  }

  /** For a view that is still seen, but whose actions are out of date. */
  disableSubmit(): void {
    this.#leaveForm(SUBMIT_BUTTONS);
  }

  /** With `movedOnly`, it is only for the controls that are no longer in the view. */
  rejoin(movedOnly = false): void {
    const stays = (element: Element): boolean => movedOnly && this.#view.contains(element);
    for (const { element, undo } of this.#overrides) if (!stays(element)) undo();
    this.#overrides = this.#overrides.filter(({ element }) => stays(element));
    this.ngModels.rejoin(stays);
  }

  #leaveForm(selector: string): void {
    if (!this.#view.closest('form')) return;
    for (const control of all(this.#view, selector)) this.#override(control, 'form', NO_FORM);
  }

  /** Sets an attribute until `rejoin`, which leaves it alone if the app has set another value. */
  #override(element: Element, attribute: string, value: string): void {
    const before = element.getAttribute(attribute);
    if (before === value) return;
    element.setAttribute(attribute, value);
    const undo = (): void => {
      if (element.getAttribute(attribute) !== value) return;
      if (before === null) element.removeAttribute(attribute);
      else element.setAttribute(attribute, before);
    };
    this.#overrides.push({ element, undo });
  }
}

/**
 * A radio button that is rendered ahead unchecks the one in view. Call this before the render, and
 * the returned function once the new button has left the group.
 */
export function keepChecked(inView: readonly Element[]): () => void {
  const checkedNow = (): HTMLInputElement[] =>
    inView.flatMap(radiosIn).filter(({ checked }) => checked);
  const before = checkedNow();
  return () => {
    for (const radio of before.splice(0))
      radio.checked ||= !checkedNow().some(({ name }) => name === radio.name);
  };
}

export function radiosIn(element: Element): HTMLInputElement[] {
  return all(element, 'input[type=radio][name]');
}

/** A server's `NodeList` is not iterable. A track may itself be a control. */
function all<E extends Element>(element: Element, selector: string): E[] {
  const inside = Array.from(element.querySelectorAll<E>(selector));
  return element.matches(selector) ? [element as E, ...inside] : inside;
}
