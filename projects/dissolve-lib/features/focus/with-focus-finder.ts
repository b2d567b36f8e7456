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
const TIMEOUT = 400;

/** Runs the focus finder for a slide. It renders nothing. */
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
        TIMEOUT,
        this.#find(img).catch((error) => errors.handleError(error)),
      ),
    );
  }

  async #find(img: HTMLImageElement): Promise<void> {
    const picture = this.#picture;
    // A visible picture must not jump. One behind a placeholder is not yet visible.
    const isHidden = (): boolean =>
      !picture.framing.prerendered && (picture.state() === 'cued' || !picture.framing.loaded());
    const found = isHidden() && (await this.#feature.finder(img, picture.slide()));
    const boxes = [found || []].flat().map(toBox);
    if (!boxes.length || !isHidden()) return;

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

/** Finds a `focus` for each picture slide that has none, before it is shown. */
export function withFocusFinder<T = Parameters<FocusFinder>[1]>(
  finder: FocusFinder<T> = findFocus,
): DissolveFeature {
  check(typeof finder === 'function', 'a focus finder', finder, 'a function');
  const feature: FocusFeature = {
    feature: 'focus',
    // The app declares that its items are of type `T`.
    finder: (img, slide) => finder(img, slide as T),
    viewFor: (picture) => {
      const mayCrop = picture.framing.fit() === 'cover' || picture.framing.fit() === 'auto';
      return mayCrop && !picture.framing.content() && !picture.slide().focus && FocusView;
    },
  };
  return feature;
}
