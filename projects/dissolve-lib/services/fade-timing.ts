// Angular renames the keyframes of a stylesheet listed in `styleUrls`, which would leave the app's
// own fade classes naming nothing. The layer lets keyframes that the app defines itself win.
const KEYFRAMES =
  '@layer{@keyframes daFadeIn{0%{opacity:0}to{opacity:1}}' +
  '@keyframes daFadeOut{0%{opacity:1}to{opacity:0}}}';

const ANY_TRACK = '.da-visible,.da-shown';
/** A search for shadow roots serves the services that were there before it for so many ms. */
const SEARCH_LIFE = 1000;

/** A constructed stylesheet passes any content security policy. */
let sheet: CSSStyleSheet | undefined;
const durations = new Set<number>();
let lastSearch = -Infinity;

/**
 * A class that takes a fade's duration to CSS, since `klass` is all that an app has to bind. It
 * also holds the last frame of a fade class that ends early and sets no fill mode.
 */
export function timingClass(duration: number): string {
  const ms = Math.round(duration);
  const name = `da-for-${ms}`;
  if (globalThis.document?.adoptedStyleSheets && !durations.has(ms)) {
    if (!sheet) (sheet = new CSSStyleSheet()).insertRule(KEYFRAMES);
    sheet.insertRule(`.${name}{--da-duration:${ms}ms;animation-fill-mode:both!important}`);
    durations.add(ms);
  }
  return name;
}

/**
 * Brings the timing classes to the page, and to shadow roots that hold a track. Looking for those
 * visits every element, so it is done for a first fade, and while the page itself has no track.
 * `born` is when the service was made.
 */
export function shareTiming(restingClass: string, born: number, first: boolean): void {
  if (!sheet) return;
  const now = performance.now();
  const isSearched = lastSearch >= born && now - lastSearch < SEARCH_LIFE;
  const search = !isSearched && (first || !document.querySelector(`.${restingClass}`));
  if (search) lastSearch = now;

  const visit = (root: Document | ShadowRoot): void => {
    const sheets = root.adoptedStyleSheets;
    if (!sheets.includes(sheet!) && (root === document || root.querySelector(ANY_TRACK)))
      sheets.push(sheet!);
    if (!search) return;
    for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) visit(shadowRoot);
  };
  visit(document);
}
