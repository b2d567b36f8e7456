// Where the slideshow's bytes go. Parts are added one by one, since gzip shares what they repeat.
import { addedBytes } from '../scripts/bundle.mjs';

const PARTS = {
  'player: orders, holds, late and broken slides': ['playback/patient-player.ts'],
  'checks, defaults and strings': ['pictures/slide.ts', 'config/config.ts'],
  'Ken Burns': ['ken-burns/camera.ts'],
  'layers, effects and decoding': ['slideshow/layer-stage.ts'],
  'keys, focus, hover and swipes': [
    'slideshow/visitor/visitor.ts',
    'slideshow/visitor/swipe.ts',
    'slideshow/visitor/drag.ts',
  ],
  CSS: ['slideshow/slideshow.css', 'slideshow/controls/controls.css'],
};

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
