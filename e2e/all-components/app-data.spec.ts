import { RGB, test } from '../support/lab';

const PACE = { interval: 700, transitionDuration: 100 };

for (const part of ['slideshow', 'carousel']) {
  test(`the ${part} plays URLs that are pushed into an empty array`, async ({ app, page }) => {
    await app.place({ part, slides: [], ...PACE });
    await page.evaluate((urls) => {
      lab.set({ slides: (lab.list = []) });
      lab.list.push(...urls);
      lab.set({});
    }, RGB);
    await app.expectSeen([0, 255, 0]);
  });

  test(`the ${part} shows SafeUrls`, async ({ app, page }) => {
    await app.place({ part, slides: [], ...PACE });
    await page.evaluate(
      ([a, b, c]) =>
        lab.set({
          slides: [
            lab.safe(a),
            { src: lab.safe(b) },
            { src: a, sources: [{ srcset: lab.safe(c) }] },
          ],
        }),
      RGB,
    );
    for (const colour of [
      [0, 255, 0],
      [0, 0, 255],
      [255, 0, 0],
    ])
      await app.expectSeen(colour);
  });
}
