import { Dormancy, radiosIn } from './dormancy';

/** An app's own view on a layer that is not yet in view. It keeps out of the way of those that are. */
export class Guest {
  readonly dormancy: Dormancy;

  readonly #element: HTMLElement;
  readonly #inView: () => HTMLElement[];
  /** The radio buttons that were checked when it was about to be rendered. */
  readonly #checked: HTMLInputElement[];

  /** To be made before the view is rendered. `inView` gives the layers that are in view. */
  constructor(element: HTMLElement, inView: () => HTMLElement[]) {
    this.#element = element;
    this.#inView = inView;
    this.#checked = inView()
      .flatMap(radiosIn)
      .filter(({ checked }) => checked);
    this.dormancy = new Dormancy(element);
    this.dormancy.holdMedia();
  }

  /** To be called after that. A new radio button may have unchecked one of its name in view. */
  rendered(): void {
    this.dormancy.leaveForms(this.#inView());
    for (const radio of this.#checked.splice(0)) radio.checked = true;
  }

  /** It comes into view. With `mayFocus`, it gets the focus if it has asked for that. */
  enter(outgoing: HTMLElement | undefined, mayFocus: boolean): void {
    // The two swap roles: now it is the old view that must keep out of the new one's way.
    if (outgoing) new Dormancy(outgoing).leaveForms([this.#element]);
    const takeFocus = this.dormancy.wake();
    if (mayFocus) takeFocus?.();
  }
}
