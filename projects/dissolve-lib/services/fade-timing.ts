import { platform } from 'dissolve-lib/util';

// Angular renames the keyframes of a stylesheet in `styleUrls`, so the app's own fade classes would
// not find them. The cascade layer lets the app's own keyframes win.
const KEYFRAMES =
  '@layer{@keyframes daFadeIn{0%{opacity:0}to{opacity:1}}' +
  '@keyframes daFadeOut{0%{opacity:1}to{opacity:0}}}';

const ANY_TRACK = '.da-visible,.da-shown';
/** How long a search for shadow roots is reused by services that already existed, in ms. */
const SEARCH_VALID_FOR = 1000;

/** A constructed stylesheet passes any content security policy. */
let sheet: CSSStyleSheet | undefined;
const durations = new Set<number>();
let lastSearch = -Infinity;

/**
 * Returns a class that passes a fade's duration to CSS, since apps bind only `klass`. It also keeps
 * the last frame of a fade class that ends early and sets no fill mode.
 */
export function timingClass(duration: number): string {
  const ms = Math.round(duration);
  const name = `da-for-${ms}`;
  if (platform().paints && !durations.has(ms)) {
    if (!sheet) (sheet = new CSSStyleSheet()).insertRule(KEYFRAMES);
    sheet.insertRule(`.${name}{--da-duration:${ms}ms;animation-fill-mode:both!important}`);
    durations.add(ms);
  }
  return name;
}

/**
 * Adds the timing classes to the document, and to shadow roots that contain a track. Finding those
 * visits every element, so it is done only for a first fade, or while the document itself has no
 * track. `createdAt` is when the service was created.
 */
export function adoptTimingSheet(idleClass: string, createdAt: number, first: boolean): void {
  if (!sheet) return;
  const now = performance.now();
  const isSearched = lastSearch >= createdAt && now - lastSearch < SEARCH_VALID_FOR;
  const search = !isSearched && (first || !document.querySelector(`.${idleClass}`));
  if (search) lastSearch = now;

  const visit = (root: Document | ShadowRoot): void => {
    const sheets = root.adoptedStyleSheets;
    if (!sheets.includes(sheet!) && (root === document || root.querySelector(ANY_TRACK)))
      sheets.push(sheet!);
    if (!search) return;
    // A form has no shadow root, but may have a field of that name.
    for (const { shadowRoot } of root.querySelectorAll(':not(form)'))
      if (shadowRoot) visit(shadowRoot);
  };
  visit(document);
}
