import { ChangeDetectionStrategy, Component, ErrorHandler, inject } from '@angular/core';
import {
  DISSOLVE_FEATURES,
  type DissolveFeature,
  DissolvePictureRef,
  type Point,
  type Slide,
} from 'dissolve-lib/core';
import { check, within } from 'dissolve-lib/util';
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

/** How long a slide that is otherwise ready waits for its finder, in ms. */
const PATIENCE = 400;

/** Has a slide's focus found. It shows nothing. */
@Component({
  selector: 'dissolve-focus',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class FocusView {
  readonly #picture = inject(DissolvePictureRef);
  readonly #feature = inject(DISSOLVE_FEATURES).find(isFocusFeature)!;

  constructor() {
    const errors = inject(ErrorHandler);
    this.#picture.whenDecoded((img) =>
      within(
        PATIENCE,
        this.#find(img).catch((error) => errors.handleError(error)),
      ),
    );
  }

  async #find(img: HTMLImageElement): Promise<void> {
    const picture = this.#picture;
    // A picture that is in view never jumps. Behind a stand-in it is not yet in view.
    const isUnseen = (): boolean =>
      !picture.framing.prerendered && (picture.state() === 'cued' || !picture.framing.loaded());
    const found = isUnseen() && (await this.#feature.finder(img, picture.slide()));
    const boxes = [found || []].flat().map(toBox);
    if (!boxes.length || !isUnseen()) return;

    const valid = boxes.flatMap(Object.values).every((value) => Math.abs(value) <= 2);
    check(valid, "a focus finder's result", found, 'a point or boxes, from 0 to 1');
    picture.framing.aimMove('cover', planAround(boxes));
    picture.framing.watchCover((cover) =>
      picture.framing.setFraming({ position: cropAround(boxes, cover) }),
    );
  }
}

/** Reads the fields by name, since those of a `DOMRect` are getters. */
function toBox({ x, y, width = 0, height = 0 }: Point & Partial<FocusBox>): FocusBox {
  return { x, y, width, height };
}

interface FocusFeature extends DissolveFeature {
  readonly finder: FocusFinder<Slide>;
}

function isFocusFeature(feature: DissolveFeature): feature is FocusFeature {
  return feature.feature === 'focus';
}

/** Gives each picture slide that has no `focus` one, before it comes in. */
export function withFocusFinder<T = Parameters<FocusFinder>[1]>(
  finder: FocusFinder<T> = findFocus,
): DissolveFeature {
  check(typeof finder === 'function', 'a focus finder', finder, 'a function');
  const feature: FocusFeature = {
    feature: 'focus',
    // `T` is the app's word for what its items are.
    finder: (img, slide) => finder(img, slide as T),
    viewFor: (picture) => {
      const mayCrop = picture.framing.fit() === 'cover' || picture.framing.fit() === 'auto';
      return mayCrop && !picture.framing.content() && !picture.slide().focus && FocusView;
    },
  };
  return feature;
}
