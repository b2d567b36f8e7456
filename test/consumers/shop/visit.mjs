import assert from 'node:assert/strict';
import { join } from 'node:path';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { CHECKS } from './checks.mjs';
import { serveShop } from './server.mjs';

/** Angular's hints about the size of the photographs are about the shop, not about the library. */
const isComplaint = (message) =>
  /error|warning/.test(message.type()) && !message.text().includes('NG0913');

/** Runs every check on the built shop. `shots` is a folder for screenshots. */
export async function visitShop(built, { photos, shots }) {
  const site = await serveShop(built, photos);
  const browser = await launchChromium();
  const failed = [];
  for (const [name, check] of Object.entries(CHECKS)) {
    const viewport = { width: 1000, height: 720 };
    const page = await browser.newPage({ baseURL: site.origin, viewport });
    const shoot = (name) => shots && page.screenshot({ path: join(shots, `${name}.png`) });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => isComplaint(message) && errors.push(message.text()));
    try {
      await check(page, shoot, errors);
      assert.deepEqual(errors, []);
      console.log(`shop: ${name}`);
    } catch (error) {
      console.error(`shop: FAILED: ${name}\n`, error.stack, errors);
      failed.push(name);
    }
    await page.context().close();
  }
  await browser.close();
  site.close();
  assert.deepEqual(failed, []);
}
