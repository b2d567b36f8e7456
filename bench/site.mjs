// Builds each contender for production, and serves it as a full-window page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { bundle } from '../scripts/bundle.mjs';
import { ROOT } from '../scripts/run.mjs';
import { serve } from '../scripts/serve.mjs';

const PHOTOS = ['dawn', 'forest', 'canyon', 'glacier', 'night'].map((name) =>
  readFileSync(join(ROOT, `projects/demo-app/public/pictures/${name}.jpg`)),
);
const WHITE = await sharp({ create: { width: 640, height: 360, channels: 3, background: '#fff' } })
  .jpeg()
  .toBuffer();

const page = (name) => `<!doctype html>
  <link rel="icon" href="data:,"><link rel="stylesheet" href="/${name}.css">
  <style>body{margin:0;background:#000}#box{position:relative;height:100vh;overflow:hidden}
  img{display:block;width:100vw;height:100vh;object-fit:cover}</style>
  <div id="box"></div>
  <script type="module">import { start } from '/${name}.js'; window.start = start;</script>`;

export const sourceOf = (name) => `export { start } from './bench/contenders/${name}.js';`;

/** Pictures are at /photo/N and /white/N, for any number N. */
export async function serveContenders(names) {
  const files = {};
  for (const name of names) {
    const { script, css } = await bundle(sourceOf(name), { withAngular: true });
    files[`/${name}`] = ['text/html', page(name)];
    files[`/${name}.js`] = ['text/javascript', script];
    files[`/${name}.css`] = ['text/css', css];
  }
  return serve(({ pathname }, response) => {
    const photo = PHOTOS[parseInt(pathname.split('/')[2]) % PHOTOS.length];
    const [type, body] = files[pathname] ?? [
      'image/jpeg',
      pathname.includes('white') ? WHITE : photo,
    ];
    response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=3600' }).end(body);
  });
}
