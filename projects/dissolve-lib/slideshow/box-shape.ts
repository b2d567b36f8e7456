import { takeUntil } from 'rxjs';
import { watchSize } from '../private/base/resize';
import { type Cover, coverOf } from '../private/camera/geometry';
import type { SlideLayer } from './slide-layer';

// For features that go by the shape of a picture in its box. The slideshow itself uses none of it.

/** How a slide's picture or clip covers its box; `undefined` while either has no size. */
export function coverIn({ element }: SlideLayer): Cover | undefined {
  const [video, image] = [element.querySelector('video'), element.querySelector('img')];
  const shape =
    (video && video.videoWidth / video.videoHeight) ||
    (image && image.naturalWidth / image.naturalHeight);
  const box = element.offsetWidth / element.offsetHeight;
  return shape && box ? coverOf(shape, box) : undefined;
}

/** Calls back now, and whenever the box or the picture in it may have another shape. */
export function watchCover(slide: SlideLayer, onCover: (cover: Cover) => void): void {
  const read = (): void => {
    const cover = coverIn(slide);
    if (cover) onCover(cover);
  };
  read();
  watchSize(slide.element).pipe(takeUntil(slide.gone)).subscribe(read);
  for (const type of ['load', 'loadeddata']) slide.element.addEventListener(type, read, true);
}
