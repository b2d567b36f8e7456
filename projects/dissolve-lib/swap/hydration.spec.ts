import { Component, destroyPlatform } from '@angular/core';
import {
  bootstrapApplication,
  provideClientHydration,
  withIncrementalHydration,
} from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { DissolveSwap, DissolveValue } from 'dissolve-lib';

// Jest loads the server's DOM as CommonJS, which loses its default export.
jest.mock(
  '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
  () =>
    jest.requireActual(
      '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
    ).default,
);

const imports = [DissolveSwap, DissolveValue];

@Component({
  selector: 'test-root',
  imports,
  template: `
    <dissolve-swap>
      @defer (on timer(100s); hydrate never) {
        <p *dissolve>Content</p>
      } @placeholder {
        <p *dissolve>Skeleton</p>
      }
    </dissolve-swap>
  `,
})
class Around {}

@Component({
  selector: 'test-root',
  imports,
  template: `<dissolve-swap
    ><p *dissolve="'Content' as text">{{ text }}</p></dissolve-swap
  >`,
})
class Plain {}

async function warningsWhenHydrating(type) {
  const hydration = () => provideClientHydration(withIncrementalHydration());
  // The server replaces jsdom's classes with its own.
  const { Node, Element } = globalThis;
  destroyPlatform();
  jest.spyOn(console, 'log').mockImplementation();
  (globalThis as any).ngServerMode = true;
  const html = await renderApplication(
    (context) =>
      bootstrapApplication(type, { providers: [provideServerRendering(), hydration()] }, context),
    { document: '<test-root></test-root>' },
  );
  Object.assign(globalThis, { ngServerMode: undefined, Node, Element });
  document.body.innerHTML = /<body>(.*)<\/body>/s.exec(html)![1];
  expect(document.querySelector('p')!.textContent).toBe('Content');

  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const app = await bootstrapApplication(type, { providers: [hydration()] });
  await app.whenStable();
  const warnings = warn.mock.calls.flat().filter((text) => text.startsWith('dissolve-lib'));
  app.destroy();
  jest.restoreAllMocks();
  return warnings;
}

it('warns of a swap round @defer (hydrate …), and not of one that hydrates', async () => {
  expect(await warningsWhenHydrating(Plain)).toEqual([]);
  expect(await warningsWhenHydrating(Around)).toEqual([
    expect.stringContaining('put the swap inside'),
  ]);
});
