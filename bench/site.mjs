// Builds each contender for production, and serves it as a full-window page.
import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { bundle } from '../scripts/bundle.mjs';
import { run } from '../scripts/run.mjs';
import { serve, startRange } from '../scripts/serve.mjs';
import { CLIP, grainyPhoto, hugePhoto, PHOTOS, PORTRAITS, WHITE } from './photos.mjs';

const page = (name) => `<!doctype html>
  <link rel="icon" href="data:,"><link rel="stylesheet" href="/${name}.css">
  <style>body{margin:0;background:#000}#box{position:relative;height:100vh;overflow:hidden}
  img{display:block;width:100vw;height:100vh;object-fit:cover}</style>
  <div id="box"></div>
  <script type="module">import { start } from '/${name}.js'; window.start = start;</script>`;

export const sourceOf = (name) => `export { start } from './bench/contenders/${name}.js';`;

/** Those that Angular compiles in the page. */
const COMPILED_IN_PAGE = ['table', 'strip'];
const range = (count) => [...Array(count).keys()];

/** The kinds of picture that are made when they are first asked for. */
const MADE = {
  huge: () => range(4).map((at) => hugePhoto(at)),
  phone: () => range(4).map((at) => hugePhoto(at, [4000, 3000])),
  grainy: () => range(5).map((at) => grainyPhoto(at, 4000, 3000)),
  web: () => range(5).map((at) => grainyPhoto(at, 1600, 1067)),
  small: () => PHOTOS.map((photo) => sharp(photo).resize(320, 240).toBuffer()),
};

/** Pictures and clips are at /KIND/N, for any number N. */
export async function serveContenders(names) {
  const files = {};
  run('ngc', ['-p', 'bench/apps']);
  for (const name of names) {
    const options = { withAngular: true, jit: COMPILED_IN_PAGE.includes(name), split: true };
    const { script, css, chunks } = await bundle(sourceOf(name), options);
    for (const [file, text] of Object.entries(chunks))
      files[`/${file}`] = ['text/javascript', text];
    files[`/${name}`] = ['text/html', page(name)];
    files[`/${name}.js`] = ['text/javascript', script];
    files[`/${name}.css`] = ['text/css', css];
  }
  const kinds = { photo: PHOTOS, portrait: PORTRAITS, white: [WHITE], clip: [CLIP] };
  return serve(async ({ pathname }, response) => {
    const [, kind, number] = pathname.split('/');
    if (kind in MADE) kinds[kind] ??= MADE[kind]();
    const [type, content] = files[pathname] ?? [
      kind === 'clip' ? 'video/mp4' : 'image/jpeg',
      await kinds[kind][parseInt(number) % kinds[kind].length],
    ];
    const body = Buffer.from(content);
    const headers = { 'content-type': type, 'cache-control': 'max-age=3600' };
    if (type.startsWith('text/')) {
      return response
        .writeHead(200, { ...headers, 'content-encoding': 'gzip' })
        .end(gzipSync(body));
    }
    return response.end(body.subarray(...startRange(response, body.length, headers)));
  });
}
