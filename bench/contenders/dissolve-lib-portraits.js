import { start as startPlain } from './dissolve-lib.js';

export function start(box, urls, times, ...more) {
  return startPlain(
    box,
    urls.map((url) => url.replace('photo', 'portrait')),
    times,
    ...more,
  );
}
