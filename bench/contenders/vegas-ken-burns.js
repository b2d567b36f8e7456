import { start as startPlain } from './vegas.js';

export function start(box, urls, times) {
  return startPlain(box, urls, times, {
    animation: 'kenburns',
    animationDuration: times.rest + 2 * times.fade,
  });
}
