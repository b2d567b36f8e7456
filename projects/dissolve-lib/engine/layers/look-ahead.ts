import { whenLoaded } from 'dissolve-lib/engine/loading';
import { createImage, elementsIn, hasFields, isInForm, platform, srcOf } from 'dissolve-lib/util';
import { type AppView, destroyOldViews } from './app-view';

/** What it needs of the player. */
interface Show {
  readonly items: readonly unknown[];
  readonly index: number;
  readonly next?: { readonly position: { readonly index: number } };
  readonly stepping: boolean;
  readonly pinned: unknown;
  reloadShown(): void;
}

/** Decides which views of a box or a slideshow may be alive, and so whether the next is rendered ahead. */
export class LookAhead {
  /** Whether both views have once gained their fields in the same render, too late to keep them apart. */
  #fieldsComeLate = false;
  /** The view ahead of which nothing is rendered any more. */
  #blockedBy: AppView | undefined;
  #fetched: string | undefined;

  /** Marks the views that have to go. `visible` has the oldest first. Returns whether `next` may be rendered. */
  limitViews(
    show: Show,
    visible: readonly (AppView | undefined)[],
    next: AppView | undefined,
    isDragging: boolean,
  ): boolean {
    const shown = visible.at(-1);
    destroyOldViews(show.stepping ? [...visible, next] : visible);
    if (!shown || !show.next || show.stepping || show.pinned) return true;
    if (shown !== this.#blockedBy) this.#inspect(show, shown, next?.elements ?? []);
    // A field that is removed again would leave its control invalid.
    const mayGetFields = this.#fieldsComeLate || shown.elements.some(isInForm);
    const allowed = shown !== this.#blockedBy && (isDragging || !mayGetFields);
    if (!allowed) this.#fetchNext(show, shown);
    return allowed;
  }

  #inspect(show: Show, shown: AppView, ahead: readonly HTMLElement[]): void {
    const { elements } = shown;
    const both = [...elements, ...ahead];
    shown.nearFields = hasFields(both);
    // An `<iframe>` cannot be kept from playing while it is hidden.
    const hasIframe = both.flatMap(elementsIn).some(({ localName }) => localName === 'iframe');
    if (!shown.nearFields && !hasIframe) return;

    this.#blockedBy = shown;
    // It is about to be removed, but its pictures will be in the cache.
    whenLoaded(ahead, { hidden: true }).loadEagerly();
    if (!hasFields(elements) || !hasFields(ahead)) return;
    this.#fieldsComeLate = true;
    // `ngModel` writes its value after the render.
    platform()
      .nextFrame()
      .then(() => hasUnchecked(ahead, elements) && show.reloadShown());
  }

  /** If an image shows the current item's `src` as it is, the next picture is known with no view. */
  #fetchNext({ items, index, next }: Show, { elements }: AppView): void {
    const src = next && srcOf(items[next.position.index]);
    if (!src || src === this.#fetched) return;
    const image = elements
      .flatMap(elementsIn)
      .filter((one) => one instanceof HTMLImageElement)
      .find((one) => one.getAttribute('src') === srcOf(items[index]) && one.currentSrc === one.src);
    if (image?.complete) createImage((this.#fetched = src), image);
  }
}

/** Whether one view has taken the check of a group of radio buttons from another. */
function hasUnchecked(view: readonly HTMLElement[], other: readonly HTMLElement[]): boolean {
  const [own, others] = [view, other].map((roots) =>
    (roots.flatMap(elementsIn) as HTMLInputElement[]).filter(({ type }) => type === 'radio'),
  );
  return own.some(({ checked, name }) => checked && others.some((radio) => radio.name === name));
}
