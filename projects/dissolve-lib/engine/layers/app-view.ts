import { signal } from '@angular/core';
import { focusIn, hasFields, isInForm } from 'dissolve-lib/util';
import { KeptElements } from './kept-elements';

// One rule for the box, the swap and template slides: a view with fields is never alive beside
// another, since both would register with the app's forms.

/** The app's template, as rendered for one appearance of an item. */
export class AppView {
  /** Empty until it has been rendered. */
  elements: readonly HTMLElement[] = [];
  /** Once this is set, its owner has Angular destroy it. */
  readonly kept = signal<KeptElements | undefined>(undefined);
  /** Whether it has had fields, or a view that was rendered ahead of it has. */
  nearFields = false;

  /** `beforeDestroy` gives the nodes that may be its roots. */
  constructor(readonly beforeDestroy: () => ChildNode[]) {}

  /** Whether only its elements are left. */
  get isDestroyed(): boolean {
    return !!this.kept()?.roots.length;
  }

  get hasUserState(): boolean {
    return this.elements.some(focusIn) || hasFields(this.elements);
  }
}

/** Marks the views that have to be destroyed. `views` has the oldest first; the last is the one that stays. */
export function destroyOldViews(views: readonly (AppView | undefined)[]): void {
  views.forEach((view, at) => {
    if (!view?.elements.length) return;
    const { elements, kept } = view;
    const newer = views.slice(at + 1).flatMap((other) => other?.elements ?? []);
    const stays = at === views.length - 1;
    if (kept() && stays && !view.isDestroyed) {
      // The step was called off before a render.
      kept()!.release();
      kept.set(undefined);
    } else if (kept()) {
      kept()!.update(newer);
    } else if (
      !stays &&
      (view.nearFields || isInForm(elements[0]) || hasFields([...elements, ...newer]))
    ) {
      kept.set(new KeptElements(elements, view.beforeDestroy()));
    }
  });
}
