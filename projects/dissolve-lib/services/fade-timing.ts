// Angular renames the keyframes of a stylesheet listed in `styleUrls`, which would leave the app's
// own fade classes naming nothing. The layer lets keyframes that the app defines itself win.
const KEYFRAMES =
  '@layer{@keyframes daFadeIn{0%{opacity:0}to{opacity:1}}' +
  '@keyframes daFadeOut{0%{opacity:1}to{opacity:0}}}';

/** A constructed stylesheet passes any content security policy. */
let sheet: CSSStyleSheet | undefined;
const durations = new Set<number>();

/**
 * A class that takes a fade's duration to CSS, since `klass` is all that an app has to bind. It
 * also holds the last frame of a fade class that ends early and sets no fill mode.
 */
export function timingClass(duration: number): string {
  const ms = Math.round(duration);
  const name = `da-for-${ms}`;
  if (sheet && !durations.has(ms)) {
    sheet.insertRule(`.${name}{--da-duration:${ms}ms;animation-fill-mode:both!important}`);
    durations.add(ms);
  }
  return name;
}

/**
 * Brings the timing classes to the page, and to shadow roots that hold a track. Looking for those
 * visits every element, so it is done for a first fade, and while the page itself has no track.
 */
export function shareTiming(restingClass: string, first: boolean): void {
  if (!globalThis.document?.adoptedStyleSheets) return;
  if (!sheet) (sheet = new CSSStyleSheet()).insertRule(KEYFRAMES);
  const hasTrack = (root: ParentNode): unknown => root.querySelector(`.${restingClass}`);
  const search = first || !hasTrack(document);

  const visit = (root: Document | ShadowRoot): void => {
    const sheets = root.adoptedStyleSheets;
    if (!sheets.includes(sheet!) && (root === document || hasTrack(root))) sheets.push(sheet!);
    if (!search) return;
    for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) visit(shadowRoot);
  };
  visit(document);
}
