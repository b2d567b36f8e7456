import { parentOf } from 'dissolve-lib/util';

/**
 * How the directive's element fills its parent. Any rule of the app's wins, and so does a reset's
 * `height: auto`; the two bounds make up for that one. The long selector outweighs the image's own rule.
 */
export const FILL_PARENT =
  '@layer dissolve{' +
  '.dissolve-ken-burns,dissolve-image.dissolve-ken-burns:not([hidden]){display:block;width:100%;height:100%;object-fit:cover}' +
  '.dissolve-ken-burns:not([data-has-height]){min-height:100%;max-height:100%}}';

/** Lifts the bounds of `FILL_PARENT` if the element has a height, which may be the app's own. */
export function respectHeight(element: HTMLElement): void {
  const { style } = element;
  const { display } = style;
  // Only an element without a box reports its specified height instead of its used one.
  style.display = 'none';
  element.toggleAttribute('data-has-height', getComputedStyle(element).height !== 'auto');
  style.display = display;
}

/** The ancestors whose size an element that fills its parent may follow. */
export function boxesAround(element: HTMLElement): Element[] {
  const boxes = element.offsetParent ? [element.offsetParent] : [];
  // A link, a `<picture>` or a component's host may have no size of its own.
  for (let box = parentOf(element); box; box = parentOf(box)) {
    boxes.push(box);
    if (!/^(inline|contents|)$/.test(getComputedStyle(box).display)) break;
  }
  return boxes;
}
