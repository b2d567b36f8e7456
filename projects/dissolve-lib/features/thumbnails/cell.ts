import { asSlide, type Slide } from 'dissolve-lib/core';
import { isVideo } from 'dissolve-lib/engine/slides';
import { fileOf, sameItem, type TrackBy, urlOf } from 'dissolve-lib/util';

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

/** Ignores a change of only a URL's signature, or under polling nothing would finish loading. */
export function keepLoaded(cells: Cell[], before: Cell[] = [], trackBy?: TrackBy<unknown>): Cell[] {
  return cells.map((cell) => {
    const old = before.find(({ index }) => index === cell.index);
    const isSame =
      old &&
      fileOf(old.pictures[0]?.slide) === fileOf(cell.pictures[0]?.slide) &&
      sameItem(old.item, cell.item, trackBy);
    return isSame ? { ...cell, pictures: old.pictures } : cell;
  });
}
