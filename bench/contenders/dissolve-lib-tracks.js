// A service with its box. Its template is in apps/, which the benchmark has Angular compile ahead of time.
import { createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { Hero, SHOW } from '../../.cache/bench/hero.js';

export async function start(box, urls, { rest, fade, onSlide, onEnd }) {
  const useValue = { urls, options: { interval: rest, transitionDuration: fade } };
  const app = await createApplication({ providers: [{ provide: SHOW, useValue }] });
  const { hostView, instance } = createComponent(Hero, {
    environmentInjector: app.injector,
    hostElement: box,
  });
  instance.show.events$.subscribe(({ type }) => {
    if (type === 'dissolveStart') onSlide();
    if (type === 'dissolveEnd') onEnd?.();
  });
  app.attachView(hostView);
}
