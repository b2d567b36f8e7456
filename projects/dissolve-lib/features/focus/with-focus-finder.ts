import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { DissolveFeature } from '../../core/features';
import type { Slide } from '../../core/slide';
import { DissolveSlideRef } from '../../core/slide-ref';
import { check } from '../../private/base/checks';
import { positionOf } from '../../private/camera/geometry';
import type { Point } from '../../private/camera/options';
import { watchCover } from '../../slideshow/box-shape';
import { whenDecoded } from '../../slideshow/feature-waits';
import type { SlideLayer } from '../../slideshow/slide-layer';
import { findFocus } from './find-focus';
import { cropAround, type FocusBox, planAround } from './keep-in-view';

/** A point to centre on, boxes to keep in view, or nothing. */
export type FoundFocus = Point | readonly FocusBox[] | null | undefined | void;

/** Finds what matters in a decoded picture. `slide` is the app's own item, or `{ src }`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- items may have fields of their own
export type FocusFinder<T = Slide & Record<string, any>> = (
  img: HTMLImageElement,
  slide: T,
) => FoundFocus | PromiseLike<FoundFocus>;

interface FocusFeature extends DissolveFeature {
  readonly finder: FocusFinder<never>;
}

/** How long a slide that is otherwise ready waits for its finder, in ms. */
const PATIENCE = 400;

/** Has a slide's focus found. It shows nothing. */
@Component({
  selector: 'dissolve-focus',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class FocusView {
  readonly #slide = inject(DissolveSlideRef) as SlideLayer;

  constructor() {
    const slide = this.#slide;
    whenDecoded(
      slide,
      () =>
        new Promise<void>((resolve) => {
          const timeout = setTimeout(resolve, PATIENCE);
          this.#find()
            .catch(slide.stage.owner.report)
            .finally(() => resolve(clearTimeout(timeout)));
        }),
    );
  }

  async #find(): Promise<void> {
    const slide = this.#slide;
    const { picture } = slide;
    const { finder } = slide.stage.owner.features.focus as FocusFeature;
    // A picture that is in view never jumps.
    const isUnseen = (): boolean => slide.state() === 'cued' && !slide.prerendered;
    const found = isUnseen() && (await finder(picture.element, slide.slide() as never));
    const boxes = [found || []].flat().map((box) => ({ width: 0, height: 0, ...box }));
    if (!boxes.length || !isUnseen()) return;

    const valid = boxes.every(({ x, y, width, height }) =>
      [x, y, width, height].every((n) => Math.abs(n) <= 2),
    );
    check(valid, "a focus finder's result", found, 'a point or boxes, from 0 to 1');
    picture.plans.cover = planAround(boxes);
    watchCover(slide, (cover) => picture.foundPosition.set(positionOf(cropAround(boxes, cover))));
  }
}

/** Gives each picture slide that has no `focus` one, before it comes in. */
export function withFocusFinder<T = Parameters<FocusFinder>[1]>(
  finder: FocusFinder<T> = findFocus,
): DissolveFeature {
  check(typeof finder === 'function', 'a focus finder', finder, 'a function');
  const feature: FocusFeature = {
    feature: 'focus',
    finder,
    viewFor: (slide: SlideLayer) =>
      slide.kind() === 'picture' &&
      !slide.slide().focus &&
      /cover|auto/.test(slide.picture.fit()) &&
      FocusView,
  };
  return feature;
}
