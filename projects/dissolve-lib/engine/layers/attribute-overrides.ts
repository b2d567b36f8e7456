import { isControl, unmasked } from 'dissolve-lib/util';

/** No form has this id, so a control that names it belongs to none. */
const NO_FORM = 'dissolve-no-form';

/** Changes attributes of the app's elements for a while. */
export class AttributeOverrides {
  readonly #undo = new Map<() => void, Element>();

  /** `null` removes the attribute. */
  set(element: Element, name: string, value: string | null): void {
    const target = unmasked(element);
    const write = (text: string | null): void =>
      text === null ? target.removeAttribute(name) : target.setAttribute(name, text);
    const before = target.getAttribute(name);
    if (before === value) return;
    write(value);
    // The app may have set a value of its own since.
    this.#undo.set(() => target.getAttribute(name) === value && write(before), element);
  }

  leaveForm(elements: readonly Element[]): void {
    for (const control of elements.filter(isControl)) this.set(control, 'form', NO_FORM);
  }

  restore(except: readonly Element[] = []): void {
    const kept = new Set(except);
    for (const [undo, element] of this.#undo) {
      if (!kept.has(element) && this.#undo.delete(undo)) undo();
    }
  }
}
