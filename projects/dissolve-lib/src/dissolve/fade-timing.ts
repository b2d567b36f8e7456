import { addGlobalRule } from '../platform/global-css';

// Angular renames the keyframes of a stylesheet listed in `styleUrls`, which would leave the app's
// own fade classes naming nothing. The layer lets keyframes that the app defines itself win.
const KEYFRAMES =
  '@layer{@keyframes daFadeIn{0%{opacity:0}to{opacity:1}}' +
  '@keyframes daFadeOut{0%{opacity:1}to{opacity:0}}}';

/**
 * A class that takes a fade's duration to CSS, since `klass` is all that an app has to bind. It
 * also holds the last frame of a fade class that ends early and sets no fill mode.
 */
export function timingClass(duration: number): string {
  const ms = Math.round(duration);
  const name = `da-for-${ms}`;
  addGlobalRule(KEYFRAMES);
  addGlobalRule(`.${name}{--da-duration:${ms}ms;animation-fill-mode:both!important}`);
  return name;
}
