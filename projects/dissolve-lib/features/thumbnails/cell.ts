import { asSlide, type Slide } from 'dissolve-lib/core';
import { changeBetween } from 'dissolve-lib/engine/player';
import { isVideo } from 'dissolve-lib/engine/slides';
import { sameItem, type TrackBy, urlOf } from 'dissolve-lib/util';

/** What one button of the strip shows. */
export interface Cell {
  readonly item: unknown;
  readonly index: number;
  readonly alt?: string;
  /** The pictures to try, the best first. With none left, it shows its number. */
  readonly pictures: readonly CellPicture[];
}

export interface CellPicture {
  readonly slide: Slide;
  /** Whether it is a thumbnail file, rather than the slide's own picture. */
  readonly small: boolean;
}

export function cellOf(item: unknown, index: number, hasTemplate: boolean): Cell {
  const slide: Partial<Slide> & { poster?: unknown } = asSlide(item);
  // A template's items may be any text, so only those with a `src` count as pictures.
  const isPicture = hasTemplate ? slide === item : !isVideo(item);
  const common = { ...slide, sources: undefined, type: undefined };
  const pictures = [
    { slide: { ...common, src: slide.thumbnail, srcset: undefined }, small: true },
    { slide: { ...common, src: slide.poster, srcset: undefined }, small: false },
    {
      slide: { ...common, src: isPicture && slide.src, thumbnail: undefined },
      small: !!slide.srcset,
    },
  ];
  const alt = typeof slide.alt === 'string' ? slide.alt : undefined;
  return { item, index, alt, pictures: pictures.filter((picture) => urlOf(picture.slide.src)) };
}

/** Keeps the pictures that a cell had, unless it has another file, or a new query that may not wait. */
export function keepLoaded(
  cell: Cell,
  old: Cell | undefined,
  trackBy: TrackBy<unknown> | undefined,
  queryMayWait: () => boolean,
): Cell {
  if (old?.pictures.length !== cell.pictures.length || !sameItem(old.item, cell.item, trackBy))
    return cell;
  const changes = cell.pictures.map(({ slide }, at) =>
    changeBetween(old.pictures[at].slide, slide),
  );
  const isRenewed = changes.includes('file') || (changes.includes('query') && !queryMayWait());
  return isRenewed ? cell : { ...cell, pictures: old.pictures };
}
