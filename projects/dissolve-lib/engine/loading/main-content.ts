import { hasFields } from 'dissolve-lib/util';
import type { Resource } from './resources';

/** An icon or an avatar is at most this high, unless its item is more than twice as high. In px. */
const ICON_HEIGHT = 128;

/**
 * Whether an item should be skipped for the lack of a resource, as opposed to an icon, a logo or a
 * texture. `others` are the item's other resources that may still load.
 */
export function isMainContent(
  resource: Resource,
  others: readonly Resource[],
  roots: readonly HTMLElement[],
): boolean {
  // A form can be filled in without its picture, and one that is skipped gets no answer.
  if (hasFields(roots)) return false;
  if (!others.length && !roots.some(({ textContent }) => textContent?.trim())) return true;
  const itemWidth = Math.max(...roots.map(({ offsetWidth }) => offsetWidth));
  const itemHeight = Math.max(...roots.map(({ offsetHeight }) => offsetHeight));
  const isSmall = ([width, height]: number[]): boolean =>
    width < itemWidth / 4 && height < Math.max(itemHeight / 2, ICON_HEIGHT);

  const size = sizeOf(resource);
  if (size) return !isSmall(size);
  // Only its file could tell how large it is. Beside a large picture it is likely to be a logo.
  return others.every((other) => isSmall(sizeOf(other) ?? [0, 0]));
}

/** Its width and height in px, unless those depend on a file that has not loaded. */
function sizeOf({ element, background }: Resource): number[] | undefined {
  if (background) {
    const { backgroundRepeat, backgroundSize, width, height } = background;
    const isIcon = backgroundRepeat === 'no-repeat' && !/cover|contain|%/.test(backgroundSize);
    return isIcon ? [0, 0] : [parseFloat(width) || 0, parseFloat(height) || 0];
  }
  const { naturalWidth, offsetWidth, offsetHeight } = element as HTMLImageElement;
  if (naturalWidth !== 0) return offsetHeight ? [offsetWidth, offsetHeight] : undefined;

  // A broken image takes the size of its `alt` text, and only one without a box reports its own.
  const { style } = element;
  const { display } = style;
  style.display = 'none';
  const { width, height } = getComputedStyle(element);
  style.display = display;
  if (width.includes('%')) return [(parseFloat(width) / 100) * innerWidth, 0];
  // A side that is `auto` is taken to be as long as the other.
  const [across, down] = [width, height].map((side) =>
    side.endsWith('px') ? parseFloat(side) : 0,
  );
  return across || down ? [across || down, down || across] : undefined;
}
