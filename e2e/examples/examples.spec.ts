// Each example of the manual, in a development build, with all that it offers pressed.
import { expect, test } from '../support/lab';
import { EXAMPLES } from './list.mjs';

const PHOTOS = ['one', 'two'].map((name) => ({
  src: `${name}.jpg`,
  thumbnail: `${name}.jpg`,
  alt: name,
  caption: name,
}));
const API = {
  photos: PHOTOS,
  playlist: ['one.jpg', 'two.jpg'],
  headlines: ['One', 'Two'],
  user: { name: 'Ann' },
};
/** A link that leads away would end the visit. */
const PRESSABLE = 'button, label, a[aria-haspopup], a[download]';

for (const { name } of EXAMPLES) {
  test(`the example ${name} runs`, async ({ app, page, baseURL }) => {
    const warnings: string[] = [];
    page.on(
      'console',
      (message) => message.text().startsWith('dissolve-lib:') && warnings.push(message.text()),
    );
    // Whatever it asks for, from whatever host, is answered here.
    await page.route(
      ({ origin, pathname }) =>
        origin !== baseURL || !/^\/examples\/([\w-]+|.*\.js)$/.test(pathname),
      async (route) => {
        const { pathname, searchParams } = new URL(route.request().url());
        if (pathname.startsWith('/api/'))
          return route.fulfill({
            json: Number(searchParams.get('skip')) ? [] : API[pathname.slice(5)],
          });
        const file = /\.mp4$|assets/.test(pathname) ? 'green.mp4' : '00ff00.jpg';
        return route.fulfill({ response: await page.request.get(`/test/${file}`) });
      },
    );
    await app.open(name);
    await expect(
      page
        .locator(
          'router-outlet + * :is(img, video, audio, p, h2, b, blockquote, div, dialog, [data-blank])',
        )
        .first(),
    ).toBeAttached();

    const pressAll = async (within) => {
      for (const one of await page.locator(within).locator(PRESSABLE).elementHandles()) {
        const opens = await one.evaluate(
          (element: any) => (
            element.click(),
            element.matches('[aria-haspopup]') || element.textContent === 'Enlarge'
          ),
        );
        await app.painted(1);
        if (!opens) continue;
        await expect(page.locator('dialog [data-state=shown]')).toBeVisible();
        await pressAll('dialog');
        await expect(page.locator('dialog')).toHaveCount(0);
      }
    };
    await pressAll('lab-root');
    await app.painted();
    expect(warnings).toEqual([]);
    // A video may still be asking for more when the page closes.
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  });
}
