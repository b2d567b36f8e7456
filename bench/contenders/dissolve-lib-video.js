import { provideDissolve, withVideo } from 'dissolve-lib';
import { start as startPlain } from './dissolve-lib.js';

export function start(box, urls, times) {
  const clips = urls.map((_, index) => ({ src: `/clip/${index}.mp4`, interval: times.rest }));
  return startPlain(box, clips, times, {}, provideDissolve(withVideo()));
}
