import { expect, SHOWN } from './lab';

/** Opens a new page with a template: see `e2e/twins/main.ts`. Returns the URLs that it requests. */
export async function render(app, template, { css = '', query = '', ...state }: any = {}) {
  const { page } = app;
  await app.open(`client/page${query}`);
  await page.addStyleTag({ content: `body { margin: 0; color: #fff; background: #000 } ${css}` });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.evaluate(([template, state]) => lab.render(template, state), [template, state]);
  return requests;
}

/** Waits until nothing is fading. */
export async function expectStill(app) {
  await app.painted();
  await expect.poll(() => app.running()).toBe(0);
  await app.painted();
}

/** Each way to show `content`, which reads its item as `d`. `bare` is the plain thing. */
export const WAYS = {
  bare: (content) => `@for (d of [it().items[it().index ?? 0]]; track d) { <div>${content}</div> }`,
  box: (content) => `
    <div [dissolveTracks]="show">
      @for (item of show.tracks; track item.track) {
        @let d = item.data;
        <div [class]="item.klass">${content}</div>
      }
    </div>`,
  slide: (content) => `
    <dissolve-slideshow
      [slides]="it().items" interval="1000000" transitionDuration="200" controls="false"
      indicators="false" [loadTimeout]="it().options?.loadTimeout" style="--dissolve-background: none"
      (dissolveEnd)="lab.events.push($event)" (slideError)="lab.events.push($event)">
      <div *dissolveSlide="let d">${content}</div>
    </dissolve-slideshow>`,
  swap: (content) => `
    <dissolve-swap
      transitionDuration="200" [loadTimeout]="it().options?.loadTimeout ?? 1000000"
      (dissolveEnd)="lab.events.push($event)">
      <div *dissolve="it().items[it().index ?? 0] as d">${content}</div>
    </dissolve-swap>`,
};

/** Shows another item, and waits until its transition has ended. */
export async function goTo(app, way, index) {
  if (way === 'slide') await expect(app.page.locator(SHOWN)).toHaveCount(1);
  const ended = (await app.events('dissolveEnd')).length;
  if (way === 'box' || way === 'slide') await app.call('goTo', index);
  else await app.set({ index });
  if (way !== 'bare') await app.until('dissolveEnd', ended + 1);
}
