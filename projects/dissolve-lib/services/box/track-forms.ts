import { formGuardOf, keepChecked, radiosIn } from 'dissolve-lib/engine/layers';
import { boxOf, type TrackElements } from './track-elements';

const NOT_CURRENT = '.da-track:is(.da-invisible,.da-hidden,.da-leaving)';

/** Keeps the controls of every track but the current one out of the form round the box. */
export class TrackForms {
  readonly #tracks: readonly TrackElements[];
  #restoreChecked: (() => void) | undefined;

  constructor(tracks: readonly TrackElements[]) {
    this.#tracks = tracks;
  }

  /** Call it before a change of the tracks is rendered. */
  beforeRender(): void {
    this.#restoreChecked ??= keepChecked(this.#elements(true));
    // The render may add a field of the same name to the current track.
    for (const element of this.#elements(false)) formGuardOf(element).ngModels.leave();
  }

  /** Call it straight after every render, since a new `ngModel` joins its form in a microtask. */
  rendered(box: HTMLElement): void {
    if (!box.querySelector('.ng-untouched')) return;
    for (const element of box.querySelectorAll<HTMLElement>(NOT_CURRENT)) {
      if (boxOf(element) === box) formGuardOf(element).ngModels.leave(true);
    }
  }

  /** Call it once the tracks' elements have been found. */
  update(): void {
    const [current, others] = [this.#elements(true), this.#elements(false)];
    for (const element of others) formGuardOf(element).leave(current);
    for (const element of current) formGuardOf(element).rejoin();
    this.#restoreChecked?.();
    this.#restoreChecked = undefined;
    this.#checkAlike();
  }

  /** Call it before the tracks forget their elements. */
  reset(): void {
    for (const element of this.#elements(false)) formGuardOf(element).rejoin();
  }

  /** New tracks show the same item, and the one that was rendered last has unchecked the other. */
  #checkAlike(): void {
    const [a, b] = this.#tracks;
    if (a.state?.data !== b.state?.data) return;
    const twins = b.added.flatMap(radiosIn);
    a.added.flatMap(radiosIn).forEach((radio, at) => {
      if (twins[at]) radio.checked = twins[at].checked ||= radio.checked;
    });
  }

  #elements(current: boolean): HTMLElement[] {
    return this.#tracks.flatMap(({ state, elements }) =>
      (state?.role === 'shown') === current ? elements : [],
    );
  }
}
