import { firstValueFrom, fromEvent, merge, filter } from 'rxjs';
import {
  decodeBackgrounds,
  decodePicture,
  elementsIn,
  loadEagerly,
  hasSource,
} from 'dissolve-lib/util';

/** Something in a track that comes over the network. */
export interface Load {
  readonly element: HTMLElement;
  /** Gives `false` if it is broken. */
  readonly done: Promise<boolean>;
  /** Whether it is all there already, partly, or not at all. Of a background that cannot be known. */
  readonly state: 'whole' | 'part' | 'none';
}

/** The pictures, backgrounds and clips of some tracks. */
export function loadsIn(tracks: readonly HTMLElement[]): Load[] {
  return tracks.flatMap(elementsIn).flatMap((element): Load | [] => {
    if (element instanceof HTMLImageElement) return hasSource(element) ? pictureLoad(element) : [];
    if (element instanceof HTMLVideoElement) return clipLoad(element);
    const done = decodeBackgrounds(element);
    return done ? { element, done, state: 'part' } : [];
  });
}

/** Has the lazy pictures of some tracks fetched now. */
export function hasten(tracks: readonly HTMLElement[]): void {
  for (const track of tracks) {
    for (const element of elementsIn(track)) loadEagerly(element as HTMLImageElement, track);
  }
}

export async function allLoaded(loads: readonly Load[]): Promise<boolean> {
  const all = loads.map(({ done }) => done.then((whole) => whole || Promise.reject()));
  // One that is broken settles it, however slow the others are.
  return Promise.all(all).then(
    () => true,
    () => false,
  );
}

function pictureLoad(element: HTMLImageElement): Load {
  // Otherwise a browser may leave a large picture out of the first frames of its fade.
  element.decoding = 'sync';
  const state = !element.naturalWidth ? 'none' : element.complete ? 'whole' : 'part';
  return { element, done: decodePicture(element), state };
}

function clipLoad(element: HTMLVideoElement): Load | [] {
  const files = [element, ...element.querySelectorAll('source')]
    .map(({ src }) => src)
    .filter(Boolean);
  // A `<video>` takes no notice of a `<source>` that changes, and would show the last item's clip.
  if (element.currentSrc && !element.src && !files.includes(element.currentSrc)) element.load();
  if (!files.length || (element.preload === 'none' && !element.autoplay)) {
    if (!element.poster) return [];
    const poster = Object.assign(new Image(), { src: element.poster });
    return { element, done: decodePicture(poster), state: 'part' };
  }

  if (element.readyState >= element.HAVE_CURRENT_DATA)
    return { element, done: Promise.resolve(true), state: 'whole' };
  element.preload = 'auto';
  const failed = fromEvent(element, 'error', { capture: true }).pipe(
    filter(
      ({ target }) => target === element || target === element.querySelector('source:last-of-type'),
    ),
  );
  const done = element.error
    ? Promise.resolve(false)
    : firstValueFrom(merge(fromEvent(element, 'loadeddata'), failed)).then(
        ({ type }) => type !== 'error',
      );
  // A poster is something to look at meanwhile.
  return { element, done, state: element.poster ? 'whole' : 'none' };
}
