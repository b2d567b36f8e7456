import { createComponent, inputBinding } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { Cards } from '../../.cache/bench/cards.js';

/** Gives the function that renders the page, so that Angular's own start is not counted. */
export async function start(box, way, urls) {
  const app = await createApplication();
  box.remove();
  return () => {
    const { hostView } = createComponent(Cards, {
      environmentInjector: app.injector,
      hostElement: document.body.appendChild(document.createElement('app-cards')),
      bindings: [inputBinding('way', () => way), inputBinding('urls', () => urls)],
    });
    app.attachView(hostView);
    app.tick();
  };
}
