import sharp from 'sharp';

/** Decodes a screenshot. */
export async function toFrame(png) {
  const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  return frameOf(data, info);
}

/** Reads pixels of three bytes each. Points are shares of the width and the height. */
export function frameOf(data, { width, height }) {
  const pixel = (index) => [...data.subarray(3 * index, 3 * index + 3)];
  return {
    at: (x, y) => pixel(Math.round(y * (height - 1)) * width + Math.round(x * (width - 1))),
    /** The lowest value of any channel of any pixel. */
    darkest() {
      // A plain loop, since tests ask this of hundreds of frames.
      let least = 255;
      for (let index = 0; index < data.length; index++)
        if (data[index] < least) least = data[index];
      return least;
    },
    /** How many channels are neither dark nor bright: the blur at an edge between pure colours. */
    blur: () => data.filter((value) => value > 20 && value < 235).length,
    /** The centre of what is red on white, in px and finer than a pixel; `null` if nothing is. */
    mark() {
      let [weight, x, y] = [0, 0, 0];
      for (let index = 0; index < width * height; index++) {
        const redness = data[3 * index] - data[3 * index + 1];
        if (redness < 8) continue;
        weight += redness;
        x += redness * (index % width);
        y += redness * Math.floor(index / width);
      }
      return weight ? { x: x / weight + 0.5, y: y / weight + 0.5 } : null;
    },
  };
}

/** Every frame that Chromium's compositor presents while `action` runs, with its time in ms. */
export async function record(page, action, options) {
  const session = await page.context().newCDPSession(page);
  const shots = [];
  session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    shots.push({ png: Buffer.from(data, 'base64'), time: metadata.timestamp * 1000 });
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => undefined);
  });
  await startScreencast(session, { format: 'png', ...options });
  await action();
  await session.send('Page.stopScreencast');
  await session.detach();
  // Any claim about every frame holds for no frames, so a test would pass without having seen a thing.
  if (!shots.length) throw new Error('No frame was recorded.');
  // Frames are encoded side by side, so they may arrive out of turn.
  shots.sort((a, b) => a.time - b.time);
  return Promise.all(shots.map(async ({ png, time }) => ({ ...(await toFrame(png)), png, time })));
}

/** Just after a navigation, Chromium has no active page for a moment. It sends no event when that ends. */
async function startScreencast(session, options) {
  const deadline = Date.now() + 20_000;
  for (;;) {
    try {
      return await session.send('Page.startScreencast', options);
    } catch (error) {
      if (!error.message.includes('Not attached to an active page') || Date.now() > deadline)
        throw error;
    }
  }
}

const sum = (channels) => channels.reduce((total, value) => total + value);

/** Whether a pixel is darker or brighter than any mix of pure red, green and blue. */
export const isDipOrGlare = (channels) => Math.abs(sum(channels) - 255) > 6;

/** Whether a pixel is well on its way from one pure colour to another. */
export const isBlend = (channels) => channels.filter((value) => value > 30).length > 1;
