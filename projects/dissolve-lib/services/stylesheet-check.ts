import { platform } from 'dissolve-lib/util';

let warned = false;

/** In development builds, warns once if a hidden track is visible. A box needs no stylesheet. */
export function warnIfUnstyled(hiddenClass: string): void {
  const track = !warned && platform().paints && document.querySelector(`.${hiddenClass}`);
  if (!track) return;
  const { display, visibility, opacity } = getComputedStyle(track);
  if (display === 'none' || visibility !== 'visible' || opacity === '0') return;
  warned = true;
  console.warn(
    `dissolve-lib: a track with the class ${hiddenClass} is visible, so the stylesheet is missing. ` +
      "Run ng add dissolve-lib, or add 'node_modules/dissolve-lib/css/styles.css' to the app's styles.",
  );
}
