import { provideDissolve, withBlurredFill } from 'dissolve-lib';
import { start as startPortraits } from './dissolve-lib-portraits.js';

export function start(box, urls, times) {
  return startPortraits(box, urls, times, { fit: 'blur' }, provideDissolve(withBlurredFill()));
}
