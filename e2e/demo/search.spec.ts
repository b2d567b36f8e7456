import { hydrated, open } from '../support/demo';
import { expect, holdReplies, holdScripts, test, violations } from '../support/lab';

test.use({ viewport: { width: 1100, height: 700 } });

const results = (page) => page.getByRole('list', { name: 'Results' }).getByRole('link');
const expectHeading = (page, name) => expect(page.getByRole('heading', { name })).toBeInViewport();

for (const width of [360, 1100]) {
  test(`it works by keyboard alone, and passes axe (${width})`, async ({ page }) => {
    await page.setViewportSize({ width, height: 700 });
    await open(page, 'manual/effects');
    await page.getByRole('searchbox').fill('pagination');
    await expect(results(page).first()).toContainText('Arrows and dots');
    expect(await violations(page, 'demo-search')).toEqual([]);
    await page.keyboard.press('ArrowDown');
    await expect(results(page).first()).toBeFocused();
    await page.keyboard.press('Enter');
    await expectHeading(page, 'Arrows and dots');
    await expect(results(page)).toHaveCount(0);
  });
}

test('a member leads to its row of the reference', async ({ page }) => {
  await open(page, 'manual');
  await page.getByRole('searchbox').fill('classChanges$');
  await results(page).filter({ hasText: 'classChanges$' }).click();
  await expect(page.locator('td', { hasText: 'classChanges$' })).toBeInViewport();
});

test('Enter while it loads opens the first result once there is one', async ({ page }) => {
  const release = await holdReplies(page, '**/manual.json');
  await open(page, 'manual');
  await page.getByRole('searchbox').fill('disable autoplay');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toHaveText('Searching…');
  release();
  await expectHeading(page, 'Turn autoplay off');
});

test('an Enter that found nothing opens nothing later', async ({ page }) => {
  await open(page, 'manual');
  await page.getByRole('searchbox').fill('qzxwvk');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toContainText('Nothing found');
  await page.getByRole('searchbox').fill('SSR');
  await expect(results(page).first()).toContainText('Server rendering');
  await expect(page).toHaveURL(/manual\/?$/);
});

test('what is typed before hydration is searched for', async ({ page }) => {
  const release = await holdScripts(page);
  await page.goto('/manual', { waitUntil: 'commit' });
  await page.getByRole('searchbox').fill('NgbCar');
  release();
  await hydrated(page);
  await expect(results(page).first()).toContainText('From ng-bootstrap');
  await page.keyboard.type('ousel');
  await expect(page.getByRole('searchbox')).toHaveValue('NgbCarousel');
});

test('after a search offline, it works once the link is back', async ({ page, context }) => {
  await open(page, 'manual');
  await context.setOffline(true);
  await page.getByRole('searchbox').fill('SSR');
  await expect(page.getByRole('status')).toContainText('could not be loaded');
  await context.setOffline(false);
  await results(page).first().click();
  await expectHeading(page, 'Server rendering');
});

test('after a failure of the server, Enter tries again', async ({ page }) => {
  await page.route('**/manual.json', (route) => route.fulfill({ status: 503 }));
  await open(page, 'manual');
  await page.getByRole('searchbox').fill('SSR');
  await expect(page.getByRole('status')).toContainText('could not be loaded');
  await page.unrouteAll({ behavior: 'wait' });
  await page.keyboard.press('Enter');
  await expectHeading(page, 'Server rendering');
});
