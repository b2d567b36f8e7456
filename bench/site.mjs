// Builds each contender for production, and serves it as a full-window page.
import { bundle } from '../scripts/bundle.mjs';
import { serve, startRange } from '../scripts/serve.mjs';
import { CLIP, hugePhoto, PHOTOS, PORTRAITS, WHITE } from './photos.mjs';

const page = (name) => `<!doctype html>
  <link rel="icon" href="data:,"><link rel="stylesheet" href="/${name}.css">
  <style>body{margin:0;background:#000}#box{position:relative;height:100vh;overflow:hidden}
  img{display:block;width:100vw;height:100vh;object-fit:cover}</style>
  <div id="box"></div>
  <script type="module">import { start } from '/${name}.js'; window.start = start;</script>`;

export const sourceOf = (name) => `export { start } from './bench/contenders/${name}.js';`;

/** Pictures and clips are at /KIND/N, for any number N. */
export async function serveContenders(names) {
  const files = {};
  for (const name of names) {
    const { script, css } = await bundle(sourceOf(name), {
      withAngular: true,
      jit: name === 'table',
    });
    files[`/${name}`] = ['text/html', page(name)];
    files[`/${name}.js`] = ['text/javascript', script];
    files[`/${name}.css`] = ['text/css', css];
  }
  const kinds = { photo: PHOTOS, portrait: PORTRAITS, white: [WHITE], clip: [CLIP] };
  return serve(async ({ pathname }, response) => {
    const [, kind, number] = pathname.split('/');
    if (kind === 'huge') kinds.huge ??= [0, 1, 2, 3].map(hugePhoto);
    const [type, content] = files[pathname] ?? [
      kind === 'clip' ? 'video/mp4' : 'image/jpeg',
      await kinds[kind][parseInt(number) % kinds[kind].length],
    ];
    const body = Buffer.from(content);
    const headers = { 'content-type': type, 'cache-control': 'max-age=3600' };
    response.end(body.subarray(...startRange(response, body.length, headers)));
  });
}
