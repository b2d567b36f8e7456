import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../../scripts/run.mjs';
import { sendFile, serve } from '../../../scripts/serve.mjs';

const DEMO = join(ROOT, 'projects/demo-app/public/pictures');

/** The app's own server, behind an API that signs the address of each photograph anew each time. */
export async function serveShop(built, photos = DEMO) {
  process.env.NG_ALLOWED_HOSTS = '127.0.0.1';
  const { reqHandler } = await import(pathToFileURL(join(built, 'server/server.mjs')));
  const names = readdirSync(photos).filter((name) => /\.jpe?g$/i.test(name));
  let signature = 0;

  return serve(({ pathname }, response) => {
    const [, kind, name] = pathname.split('/');
    if (kind === 'photos') return sendFile(photos, name, response);
    if (kind === 'a.jpg') return sendFile(photos, names[0], response);
    if (kind === 'b.mp4') return sendFile(DEMO, 'aurora.mp4', response);
    if (kind !== 'api') return reqHandler(response.req, response);

    const list = names.slice(0, 5).map((name, id) => ({
      id,
      src: `/photos/${name}?signature=${signature++}`,
      alt: name,
      price: 10 ** (id % 3) * 9,
    }));
    response.writeHead(200, { 'content-type': 'application/json' });
    return response.end(JSON.stringify(list));
  });
}
