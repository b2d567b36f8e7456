import { expect } from './lab';

export const hydrated = (page) => expect(page.locator('[ngh]')).toHaveCount(0);

/** Opens a page of the demo, and waits for its script. */
export async function open(page, path) {
  await page.goto(`/${path}`);
  await hydrated(page);
}
