// Where the bytes go.
import { addedBytes } from '../scripts/bundle.mjs';
import { addedByImport, IMPORTS } from '../scripts/imports.mjs';

/** Those of the slideshow. They are added one by one, since gzip shares what they repeat. */
const PARTS = {
  'player: orders, holds, changing lists, late and broken slides': ['engine/player/public-api.ts'],
  'checks and defaults': ['slideshow/settings.ts', 'engine/slides/check-slide.ts'],
  'Ken Burns': ['engine/pan-zoom/pan-zoom-animation.ts'],
  'layers and effects': ['engine/layers/stack.ts'],
  'picture slides, their reveal, and their ref': ['slideshow/layer-renderer.ts'],
  'keys, focus, hover, presses and swipes': [
    'engine/interaction/interaction.ts',
    'engine/controls/keys.ts',
    'engine/controls/swipes.ts',
  ],
  CSS: [
    'engine/layers/layer.css',
    'engine/slides/box.css',
    'slideshow/slideshow.css',
    'engine/loading/reveal.css',
    'slideshow/controls/buttons.css',
    'slideshow/controls/controls.css',
  ],
};

export async function sizeByImport() {
  const sizes = {};
  for (const name of Object.keys(IMPORTS)) sizes[name] = await addedByImport(name);
  return sizes;
}

export async function sizeByPart() {
  const sizes = {};
  let source = '';
  let counted = 0;
  for (const [part, files] of Object.entries(PARTS)) {
    for (const file of files) {
      const statement = file.endsWith('.css') ? 'import' : 'export * from';
      source += `${statement} './projects/dissolve-lib/${file}';`;
    }
    sizes[part] = (await addedBytes(source)) - counted;
    counted += sizes[part];
  }
  const whole = await addedBytes("export { DissolveSlideshow } from 'dissolve-lib';");
  return { ...sizes, 'templates, inputs, outputs and controls': whole - counted, whole };
}
