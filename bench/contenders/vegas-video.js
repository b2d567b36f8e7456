import { start as startPlain } from './vegas.js';

export function start(box, urls, times) {
  const slides = urls.map((_, index) => ({ video: { src: [`/clip/${index}.mp4`], mute: true } }));
  return startPlain(box, urls, times, { slides });
}
