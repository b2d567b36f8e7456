// A box with a progress bar that is one bare Web Animation: the least that any bar can cost.
import { start as startBox } from './dissolve-lib-tracks.js';

export function start(box, urls, options) {
  const bar = document.body.appendChild(document.createElement('div'));
  bar.style.cssText =
    'position: fixed; inset: auto 0 0; height: 4px; background: #fff; transform: scaleX(0)';
  const onEnd = () => bar.animate({ transform: ['scaleX(0)', 'none'] }, options.rest);
  return startBox(box, urls, { ...options, onEnd });
}
