import { provideDissolve, withDownscaling } from 'dissolve-lib';
import { start as startPlain } from './dissolve-lib.js';

export function start(box, urls, times) {
  return startPlain(box, urls, times, {}, provideDissolve(withDownscaling()));
}
