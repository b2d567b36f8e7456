import { createComponent, inputBinding, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { Crowd } from '../../.cache/bench/crowd.js';

/** Gives a function that shows a list of pictures. */
export async function start(box, way) {
  const app = await createApplication();
  const urls = signal([]);
  const { hostView } = createComponent(Crowd, {
    environmentInjector: app.injector,
    hostElement: box.appendChild(document.createElement('app-crowd')),
    bindings: [inputBinding('way', () => way), inputBinding('urls', urls)],
  });
  app.attachView(hostView);
  return (list) => {
    urls.set(list);
    app.tick();
  };
}
