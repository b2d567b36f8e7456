// The imports whose sizes are measured and guarded.
import { addedBytes } from './bundle.mjs';

const PROVIDED = ['DissolveSlideshow', 'provideDissolve'];
const EXTRAS = [
  'withVideo',
  'withBlurredFill',
  'withFocusFinder',
  'DissolveThumbnails',
  'DissolveKiosk',
  'withPlaceholders',
  'withImageLoader',
  'withDownscaling',
  'DissolveZoom',
];
const GALLERY = ['DissolveGallery', 'DissolveGalleryItem', 'DissolveViewer'];

/** `beside` is what an app has imported already, and is not counted. */
export const IMPORTS = {
  DissolveSlideshow: { names: ['DissolveSlideshow'] },
  DissolveSlide: { names: ['DissolveSlide'], beside: ['DissolveSlideshow'] },
  provideDissolve: { names: ['provideDissolve'], beside: ['DissolveSlideshow'] },
  'CrossDissolve with its box': { names: ['CrossDissolve', 'DissolveTracks'] },
  'CrossDissolve with the carousel directives': { names: ['CrossDissolve', 'DISSOLVE_CAROUSEL'] },
  'a box and a slideshow': { names: ['CrossDissolve', 'DissolveTracks', 'DissolveSlideshow'] },
  DissolveImage: { names: ['DissolveImage'] },
  DissolveSwap: { names: ['DissolveSwap', 'DissolveValue'] },
  ...Object.fromEntries(
    ['CrossDissolve', 'SequenceDissolve', 'KenBurns', 'CssCarousel', 'findFocus'].map((name) => [
      name,
      { names: [name] },
    ]),
  ),
  ...Object.fromEntries(EXTRAS.map((name) => [name, { names: [name], beside: PROVIDED }])),
  'the gallery, before its first press': { names: GALLERY, withoutLazy: true },
  'the viewer, with its zoom': { names: GALLERY, beside: PROVIDED },
  everything: { names: [...PROVIDED, ...EXTRAS, ...GALLERY] },
};

/** As the manual has it: the viewer from its own entry point, and all else from the root. */
export const importing = (names) =>
  names
    .map(
      (name) => `export { ${name} } from 'dissolve-lib${GALLERY.includes(name) ? '/viewer' : ''}';`,
    )
    .join('');

/** In gzipped bytes. */
export async function addedByImport(name) {
  const { names, beside = [], withoutLazy } = IMPORTS[name];
  const before = beside.length ? await addedBytes(importing(beside)) : 0;
  return (await addedBytes(importing([...beside, ...names]), { withoutLazy })) - before;
}
