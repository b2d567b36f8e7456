// A service with the carousel directives. Its template is in apps/.
import { afterEveryRender, createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { Carousel, SHOW } from '../../.cache/bench/carousel.js';

export async function start(box, urls, { rest, fade, onSlide, onRender }, bar = false) {
  const useValue = { urls, options: { interval: rest, transitionDuration: fade }, bar };
  const app = await createApplication({ providers: [{ provide: SHOW, useValue }] });
  const { hostView, instance } = createComponent(Carousel, {
    environmentInjector: app.injector,
    hostElement: box,
  });
  instance.show.events$.subscribe(({ type }) => type === 'dissolveStart' && onSlide());
  if (onRender) afterEveryRender(onRender, { injector: app.injector });
  app.attachView(hostView);
}
