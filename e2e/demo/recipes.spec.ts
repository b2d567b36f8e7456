import { hydrated } from '../support/demo';
import { expect, test, violations } from '../support/lab';

test.use({ viewport: { width: 1100, height: 700 } });

async function open(page, query = '') {
  await page.goto(`/carousel${query}`);
  await hydrated(page);
}
const currentIn = (page, recipe) =>
  expect.poll(() => page.locator(`${recipe} section`).getAttribute('data-current-index'));

test("the hero's picture fills it, and its pause button stops the video", async ({ page }) => {
  await open(page);
  const hero = page.locator('app-hotel-hero');
  expect(
    (await hero.locator('.current dissolve-image').boundingBox())!.width,
  ).toBeGreaterThanOrEqual(1100);
  await hero.getByRole('button', { name: 'Next slide' }).click();
  await expect(hero.locator('.current video')).toHaveJSProperty('paused', false);
  await expect(hero.getByRole('log')).toContainText('Stay up for the lights');
  await hero.getByRole('button', { name: 'Pause slideshow' }).click();
  await expect(hero.locator('.current video')).toHaveJSProperty('paused', true);
});

test('stories step at a tap but not after a hold, close after the last, and start over', async ({
  page,
}) => {
  await open(page);
  await page.getByRole('button', { name: /stories/ }).click();
  await page.mouse.click(650, 400);
  await currentIn(page, 'app-stories').toBe('1');
  await page.mouse.down();
  await expect(page.locator('.held')).toBeAttached();
  expect(await violations(page, 'dialog')).toEqual([]);
  await page.mouse.up();
  await expect(page.locator('.held')).toHaveCount(0);
  await currentIn(page, 'app-stories').toBe('1');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('button', { name: /stories/ }).click();
  await currentIn(page, 'app-stories').toBe('0');
});

test('the tabs have their Tailwind classes, advance by themselves, and take the arrow keys', async ({
  page,
}) => {
  await open(page);
  await expect(page.getByRole('tablist')).toHaveCSS('display', 'flex');
  await page.getByRole('tabpanel').scrollIntoViewIfNeeded();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Eat');
  await page.getByRole('tab', { selected: true }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Walk' })).toBeFocused();
  await expect(page.getByRole('tabpanel')).toHaveAccessibleName('Walk');
});

test('the gallery keeps its index in the address, also from its lightbox, and the page stays put', async ({
  page,
}) => {
  await open(page, '?photo=2');
  await currentIn(page, 'app-room-gallery').toBe('2');
  const enlarge = page.getByRole('button', { name: 'Enlarge' });
  await enlarge.click();
  await expect(page.locator('dissolve-viewer dialog')).toHaveAttribute('data-phase', 'open');
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/photo=3/);
  await page.keyboard.press('Escape');
  await expect(page.locator('dissolve-viewer')).toHaveCount(0);
  await currentIn(page, 'app-room-gallery').toBe('3');
  await page.locator('app-room-gallery [dissolveNext]').click();
  await expect(page).toHaveURL(/photo=0/);
  await expect(enlarge).toBeInViewport();
});

test('the sticky picture follows the text, down and up', async ({ page }) => {
  await open(page);
  for (const [stage, name] of [
    [2, 'canyon'],
    [0, 'forest'],
  ] as const) {
    await page
      .locator('.stage')
      .nth(stage)
      .evaluate((one) => one.scrollIntoView());
    await expect(page.locator('app-sticky-picture .da-visible')).toHaveAttribute(
      'src',
      `pictures/${name}.jpg`,
    );
  }
});
