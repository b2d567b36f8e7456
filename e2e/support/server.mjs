// Serves the demo, the tests' apps, the manual's examples, and pictures that can be late or broken:
//   /test/ff0000.jpg      a solid colour, also as .png, .webp, .avif or .svg; any other name is white
//   /test/green.mp4       a clip: see clips.mjs
//   /test/open?text=x     how many replies with clips whose URL holds x are still open
//   ?size=300x900         its size in pixels
//   ?mark=0.5,0.1         with a red square at that point; a third number is its side
//   ?as=cmyk              saved as one of SAVED_AS
//   ?clear                transparent but for its mark
//   ?pad=200000           with so many bytes more, which is what makes it slow on a throttled network
//   ?cache=no-store|vary  not to be cached, or only for one `Accept`
//   ?token                only for those who are authorised
//   ?only=image           only for an <img>, as when a fetch lacks a cookie; anything else gets 403
//   ?stream               as a camera's endless stream of JPEGs
//   ?delay=2500           late by so many ms
//   ?held=x               kept back for as long as `hold('x')` says
//   ?fault=stall          only its first half, and then silence
//   ?fault=404|text|hang  missing, no picture, or never answered
//   ?once=503             fails the first time with that status
//   /test/sent?text=x     how many pictures whose URL holds x it has sent
//   /test/hello.txt       its own name, as text
//   /ipx/w_640/ff0000-3000x2000.jpg   a colour of that size, through a real image server
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import sharp from 'sharp';
import { sendFile, serve } from '../../scripts/serve.mjs';
import { built } from './apps.mjs';
import { openReplies, sendClip } from './clips.mjs';
import { imageServer } from './image-server.mjs';

const NONCE = 'lab-nonce';
const STRICT_CSP =
  `default-src 'self'; img-src 'self' data:; style-src 'self' 'nonce-${NONCE}'; ` +
  `script-src 'self' 'nonce-${NONCE}'; require-trusted-types-for 'script'; trusted-types angular`;

/** Ways in which cameras and editors save a picture. Each must look the same once it is shown. */
const SAVED_AS = {
  'turned-3': (picture) => picture.rotate(180).withMetadata({ orientation: 3 }),
  'turned-6': (picture) => picture.rotate(270).withMetadata({ orientation: 6 }),
  'turned-8': (picture) => picture.rotate(90).withMetadata({ orientation: 8 }),
  'mirrored-2': (picture) => picture.flop().withMetadata({ orientation: 2 }),
  cmyk: (picture) => picture.withIccProfile('cmyk').toColourspace('cmyk'),
  p3: (picture) => picture.withIccProfile('p3'),
};

const sent = [];
const failedOnce = new Set();
const painted = new Map();
const holds = new Map();

/** Keeps back the files with `?held=name` until the returned function is called. */
export function hold(name) {
  let release;
  holds.set(name, new Promise((resolve) => (release = resolve)));
  return release;
}

export function serveLab() {
  const resize = imageServer(async (name) => {
    const size = /\d+x\d+/.exec(name)?.[0];
    return size && (await paint(name, new URLSearchParams({ size })))[1];
  });
  return serve((url, response) => {
    const [, top, ...rest] = url.pathname.split('/');
    if (top === 'ipx') return resize(response);
    if (top === 'test') return sendTestFile(rest.join('/'), url.searchParams, response);
    if (url.searchParams.has('csp')) return sendUnderCsp(top, response);
    if (top.startsWith('lab') || top === 'twins' || top === 'examples')
      return sendFile(built(top), `/${rest.join('/')}`, response);
    return sendFile(built('demo-app'), url.pathname, response);
  });
}

function sendUnderCsp(app, response) {
  const shell = readFileSync(join(built(app), 'index.csr.html'), 'utf8');
  response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': STRICT_CSP });
  response.end(shell.replace('<lab-root', `<lab-root ngCspNonce="${NONCE}"`));
}

async function sendTestFile(name, query, response) {
  if (name === 'photos.json') {
    const style = (colour) => ({ 'background-image': `url(/test/${colour}.jpg)` });
    const photos = ['ff0000', '00ff00', '0000ff'].map((colour) => ({ style: style(colour) }));
    return response.end(JSON.stringify(photos));
  }
  if (name === 'open') return response.end(`${openReplies(query.get('text'))}`);
  if (name === 'sent')
    return response.end(`${sent.filter((url) => url.includes(query.get('text'))).length}`);
  if (query.has('token') && !response.req.headers.authorization)
    return response.writeHead(401).end();
  if (query.has('only') && response.req.headers['sec-fetch-dest'] !== 'image')
    return response.writeHead(403, { 'access-control-allow-origin': '*' }).end();
  await holds.get(query.get('held'));
  await delay(Number(query.get('delay')));
  if (query.has('once') && !failedOnce.has(response.req.url)) {
    failedOnce.add(response.req.url);
    return response.writeHead(Number(query.get('once'))).end();
  }
  const fault = query.get('fault');
  if (fault === 'hang') return undefined;
  if (/\.(mp4|webm)$/.test(name) && !/404|text/.test(fault)) return sendClip(name, query, response);
  if (fault && fault !== 'stall')
    return response.writeHead(fault === 'text' ? 200 : 404).end('No picture here');

  if (name.endsWith('.txt')) return response.end(name.slice(0, -4));

  const [type, body] = await paint(name, query);
  if (query.has('stream')) return stream(body, response);
  if (fault === 'stall')
    return response
      .writeHead(200, { 'content-type': type })
      .write(body.subarray(0, body.length >> 1));
  const cache = query.get('cache');
  sent.push(response.req.url);
  return response
    .writeHead(200, {
      'content-type': type,
      'cache-control': cache === 'no-store' ? cache : 'max-age=600',
      ...(cache === 'vary' && { vary: 'Accept' }),
    })
    .end(Buffer.concat([Buffer.from(body), Buffer.alloc(Number(query.get('pad')))]));
}

function stream(jpeg, response) {
  response.writeHead(200, { 'content-type': 'multipart/x-mixed-replace; boundary=frame' });
  const head = `--frame\r\ncontent-type: image/jpeg\r\ncontent-length: ${jpeg.length}\r\n\r\n`;
  const frame = Buffer.concat([Buffer.from(head), jpeg, Buffer.from('\r\n')]);
  const sending = setInterval(() => response.write(frame), 100);
  response.on('close', () => clearInterval(sending));
}

/** Painting a large picture takes time from the browser that is being watched, so it is done once. */
function paint(name, query) {
  const key = [name, ...['size', 'mark', 'clear', 'as'].map((field) => query.get(field))];
  const id = JSON.stringify(key);
  if (!painted.has(id)) painted.set(id, paintAnew(name, query));
  return painted.get(id);
}

async function paintAnew(name, query) {
  const colour = /^[\da-f]{6}/.exec(name)?.[0] ?? 'ffffff';
  const [width, height] = (query.get('size') ?? '640x360').split('x').map(Number);
  const [x, y, side = 16] = query.get('mark')?.split(',').map(Number) ?? [-1, -1, 0];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <rect width="100%" height="100%" fill="${query.has('clear') ? 'none' : `#${colour}`}"/>
    <rect x="${x * width - side / 2}" y="${y * height - side / 2}" width="${side}" height="${side}" fill="#f00"/></svg>`;
  if (name.endsWith('.svg')) return ['image/svg+xml', svg];
  const drawn = sharp(Buffer.from(svg));
  const picture = SAVED_AS[query.get('as')]?.(drawn) ?? drawn;
  const format = /\.(png|webp|avif)$/.exec(name)?.[1];
  if (format) return [`image/${format}`, await picture[format]({ lossless: true }).toBuffer()];
  const progressive = query.get('as') === 'progressive';
  return [
    'image/jpeg',
    await picture.jpeg({ quality: 100, chromaSubsampling: '4:4:4', progressive }).toBuffer(),
  ];
}
