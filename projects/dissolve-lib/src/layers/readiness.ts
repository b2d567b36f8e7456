import { firstValueFrom, fromEvent, merge } from 'rxjs';

/** Waits for every picture inside an element to be decoded. Gives `false` if one is broken. */
export function decodePictures(container: Element): Promise<boolean> {
  return Promise.all(picturesIn(container).map(decode)).then((all) => all.every(Boolean));
}

/** Gives up what is still loading, since a request that never ends takes up a connection. */
export function abortPictures(container: Element): void {
  for (const picture of picturesIn(container).filter(({ complete }) => !complete)) {
    picture.remove();
    picture.removeAttribute('srcset');
    picture.src = '';
  }
}

export function isJpeg(url: string): boolean {
  return /^data:image\/jpeg|\.jpe?g($|[?#])/i.test(url);
}

function picturesIn(container: Element): HTMLImageElement[] {
  return [...container.querySelectorAll<HTMLImageElement>('img[src],img[srcset]')];
}

async function decode(picture: HTMLImageElement): Promise<boolean> {
  // jsdom loads nothing.
  if (!picture.decode) return true;
  // A lazy picture in a hidden slide might never load.
  if (picture.loading === 'lazy') picture.loading = 'eager';
  // Chromium never frees a picture that is given up while `decode()` is waiting for it to load.
  if (!picture.complete) {
    await firstValueFrom(merge(fromEvent(picture, 'load'), fromEvent(picture, 'error')));
  }
  try {
    await picture.decode();
    return true;
  } catch {
    // Decoding is also refused when another source is picked midway, or memory is short.
    return picture.complete ? picture.naturalWidth > 0 : decode(picture);
  }
}
