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
  boxless: (content) => `
    @for (item of show.tracks; track item.track) {
      @let d = item.data;
      <div [class]="item.klass">${content}</div>
    }`,
  slide: (content) => `
    <dissolve-slideshow
      [slides]="it().items" [interval]="it().options?.interval ?? 1000000"
      [transitionDuration]="it().options?.transitionDuration ?? 200" controls="false"
      indicators="false" [loadTimeout]="it().options?.loadTimeout" style="--dissolve-background: none"
      (dissolveStart)="lab.events.push($event)" (dissolveEnd)="lab.events.push($event)"
      (slideError)="lab.events.push($event)">
      <div *dissolveSlide="let d">${content}</div>
    </dissolve-slideshow>`,
  swap: (content) => `
    <dissolve-swap
      [transitionDuration]="it().options?.transitionDuration ?? 200"
      [loadTimeout]="it().options?.loadTimeout ?? 1000000"
      (dissolveStart)="lab.events.push($event)" (dissolveEnd)="lab.events.push($event)">
      <div *dissolve="it().items[it().index ?? 0] as d">${content}</div>
    </dissolve-swap>`,
};

/** Asks for another item, and does not wait. */
export function askFor(app, way, index) {
  if (way === 'bare' || way === 'swap') return app.set({ index });
  if (way === 'slide') return app.call('goTo', index);
  return app.page.evaluate((index) => lab.page.show.goTo(index), index);
}

/** Shows another item, and waits until its transition has ended. */
export async function goTo(app, way, index) {
  if (way === 'slide') await expect(app.page.locator(SHOWN)).toHaveCount(1);
  const ended = (await app.events('dissolveEnd')).length;
  await askFor(app, way, index);
  if (way !== 'bare') await app.until('dissolveEnd', ended + 1);
}
