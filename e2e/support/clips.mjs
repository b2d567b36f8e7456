// Serves the files of e2e/clips, by ranges:
//   ?rate=40000              at so many bytes a second
//   ?fault=stall|cut         only the first half, and then silence or a broken connection
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { ROOT } from '../../scripts/run.mjs';
import { startRange } from '../../scripts/serve.mjs';

const unanswered = new Map();

/** How many replies to URLs that hold this text are still open. */
export const openReplies = (text) =>
  [...unanswered.values()].filter((url) => url.includes(text)).length;

export async function sendClip(name, query, response) {
  // The browser may have hung up already, and then no `close` would follow.
  if (response.closed) return;
  const file = readFileSync(join(ROOT, 'e2e/clips', name));
  const type = `video/${extname(name).slice(1)}`;
  const [fault, rate] = [query.get('fault'), Number(query.get('rate'))];
  const [start, end] = startRange(response, file.length, {
    'content-type': type,
    'cache-control': 'no-store',
  });
  const last = fault ? Math.min(end, file.length >> 1) : end;
  unanswered.set(response, response.req.url);
  response.on('close', () => unanswered.delete(response));

  const chunk = rate ? rate / 20 : Infinity;
  for (let at = start; at < last && !response.destroyed; at += chunk) {
    await new Promise((sent) =>
      response.write(file.subarray(at, Math.min(at + chunk, last)), sent),
    );
    if (rate) await delay(50);
  }
  if (last === end) response.end();
  else if (fault === 'cut') response.destroy();
}
