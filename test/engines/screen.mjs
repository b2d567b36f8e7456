// A virtual display whose pixels can be read. A browser's own screenshots are painted afresh, and
// so would hide what its compositor gets wrong.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { frameOf } from '../../scripts/frames.mjs';
import { findProgram } from '../../scripts/browsers.mjs';

const WHOLE = { left: 0, top: 0, width: 1024, height: 768 };

export async function openScreen() {
  const folder = mkdtempSync(join(tmpdir(), 'dissolve-screen-'));
  const size = `${WHOLE.width}x${WHOLE.height}x24`;
  const args = [
    '-displayfd',
    '1',
    '-screen',
    '0',
    size,
    '-fbdir',
    folder,
    '-nocursor',
    '-nolisten',
    'tcp',
  ];
  const server = spawn(findProgram(['Xvfb'], 'xvfb'), args, {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');

  // The file is an X window dump: a header, a colour table, then blue, green, red and a spare.
  const dump = openSync(join(folder, 'Xvfb_screen0'));
  const bytesAt = (position, length) => {
    const bytes = Buffer.allocUnsafe(length);
    readSync(dump, bytes, { position });
    return bytes;
  };
  const header = bytesAt(0, 80);
  const start = header.readUInt32BE(0) + 12 * header.readUInt32BE(76);
  const lineLength = header.readUInt32BE(48);

  function read({ left, top, width, height }) {
    const lines = bytesAt(start + top * lineLength, height * lineLength);
    const data = Buffer.allocUnsafe(3 * width * height);
    for (let line = 0, to = 0; line < height; line++) {
      const first = line * lineLength + 4 * left;
      for (let at = first; at < first + 4 * width; at += 4) {
        data[to++] = lines[at + 2];
        data[to++] = lines[at + 1];
        data[to++] = lines[at];
      }
    }
    return data;
  }

  return {
    display: `:${String(number).trim()}`,
    frame: (area) => frameOf(read(area), area),
    /** The top left corner of what is magenta, if anything is. */
    findMagenta() {
      const at = read(WHOLE).indexOf(Buffer.from('ff00ffff00ffff00ff', 'hex')) / 3;
      return at < 0 ? undefined : { left: at % WHOLE.width, top: Math.floor(at / WHOLE.width) };
    },
    async close() {
      closeSync(dump);
      server.kill();
      await once(server, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
