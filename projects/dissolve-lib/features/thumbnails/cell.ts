import { asSlide, isVideo, type Slide } from '../../core/slide';
import { sameItem, type TrackBy } from '../../private/base/identity';
import { urlOf } from '../../private/base/url';
import { positionOf } from '../../private/camera/geometry';

/** What one button of the strip shows. */
export interface Cell {
  readonly item: unknown;
  readonly index: number;
  readonly picture?: Partial<Slide> & { position?: string };
}

/** `pictures` says that the slides are the library's own, rather than a template's. */
export function cellOf(item: unknown, index: number, pictures: boolean): Cell {
  const slide: Partial<Slide> & { poster?: unknown } = asSlide(item);
  const own = urlOf(slide.thumbnail ?? slide.poster);
  // A template's items may be any text, so only those with a `src` count as pictures.
  const isPicture = pictures ? !isVideo(item) : slide === item;
  const src = own ?? (isPicture ? urlOf(slide.src) : undefined);
  const srcset = own ? undefined : urlOf(slide.srcset);
  const picture = { ...slide, src, srcset, position: positionOf(slide.focus) };
  return { item, index, picture: src ? picture : undefined };
}

/** An address that was only signed anew is not fetched again, or no picture would ever finish. */
export function keepLoaded(cells: Cell[], before: Cell[] = [], trackBy?: TrackBy<unknown>): Cell[] {
  const fileOf = ({ picture }: Cell): unknown => picture?.src.split('?')[0];
  return cells.map((cell) => {
    const old = before.find(({ index }) => index === cell.index);
    const isSame = old && fileOf(old) === fileOf(cell) && sameItem(old.item, cell.item, trackBy);
    return isSame ? { ...cell, picture: old.picture } : cell;
  });
}
