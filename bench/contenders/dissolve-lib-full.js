import { start as startPlain } from './dissolve-lib.js';

export function start(box, urls, times) {
  return startPlain(box, urls, times, { controls: true, kenBurns: true });
}
