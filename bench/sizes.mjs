// Where the bytes go.
import { addedBytes } from '../scripts/bundle.mjs';
import { addedByImport, IMPORTS } from '../scripts/imports.mjs';

/** Those of the slideshow. They are added one by one, since gzip shares what they repeat. */
const PARTS = {
  'player: orders, holds, changing lists, late and broken slides': ['playback/patient-player.ts'],
  'checks, defaults and strings': ['pictures/slide.ts', 'config/config.ts'],
  'Ken Burns': ['ken-burns/camera.ts'],
  'layers, effects, decoding and the glide': ['layers/stack.ts', 'layers/readiness.ts'],
  'slides on layers, and the seam for features': ['slideshow/layer-stage.ts'],
  'keys, focus, hover and swipes': ['slideshow/visitor/visitor.ts'],
  CSS: [
    'layers/layer.css',
    'pictures/box.css',
    'slideshow/slideshow.css',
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
  let [source, counted] = ['', 0];
  for (const [part, files] of Object.entries(PARTS)) {
    for (const file of files) {
      const statement = file.endsWith('.css') ? 'import' : 'export * from';
      source += `${statement} './projects/dissolve-lib/src/${file}';`;
    }
    sizes[part] = (await addedBytes(source)) - counted;
    counted += sizes[part];
  }
  const whole = await addedBytes("export { DissolveSlideshow } from 'dissolve-lib';");
  return { ...sizes, 'templates, inputs, outputs and controls': whole - counted, whole };
}
