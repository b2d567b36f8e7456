// What must be seen in a built app.
import assert from 'node:assert/strict';
import { isBlend, isDipOrGlare, record } from '../../scripts/frames.mjs';
import { launchChromium } from '../../scripts/browsers.mjs';

export async function watch(url, ...checks) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 640, height: 480 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(url);
    for (const check of checks) await check(page);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}

function halfFaded(page, selector) {
  return page.waitForFunction(
    (selector) =>
      [...document.querySelectorAll(selector)].some(
        (element) => Math.abs(getComputedStyle(element).opacity - 0.5) < 0.3,
      ),
    selector,
  );
}

export async function heroDissolves(page) {
  const frames = await record(page, async () => {
    await halfFaded(page, '.dissolve-layer');
    await page.locator('[data-state=leaving]').waitFor({ state: 'detached' });
  });
  const skies = new Set(frames.map((frame) => frame.at(0.1, 0.1).join()));
  assert.ok(skies.size > 4, `The sky took only ${skies.size} colours.`);
}

export const stylesheetWorks = (page) => halfFaded(page, 'app-extras b');

export async function oldShowPlays(page) {
  await page.locator('.bg.da-visible').waitFor();
  const frames = await record(page, async () => {
    for (const selector of ['p.out', 'p.in', '.bg.da-fade-out', '.bg.da-fade-in']) {
      await halfFaded(page, selector);
    }
  });
  const pixels = frames.map((frame) => frame.at(0.5, 0.95));
  assert.ok(pixels.some(isBlend));
  assert.deepEqual(pixels.filter(isDipOrGlare), []);
}

/** The viewer keeps its step back from the router by a field of Angular's own, so each version is tried. */
export async function viewerClosesOnBack(page) {
  await page.getByRole('link', { name: 'Enlarge' }).click();
  await page.locator('dialog [data-state=shown] > picture > img[src="favicon.ico"]').waitFor();
  await page.goBack();
  await page.locator('dialog').waitFor({ state: 'detached' });
  assert.equal(await page.locator('app-extras output').textContent(), '0');
  await page.evaluate(() => scrollTo(0, 0));
}
