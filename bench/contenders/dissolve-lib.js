import { createComponent, inputBinding, outputBinding } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { DissolveSlideshow } from 'dissolve-lib';

export async function start(box, urls, { rest, fade, onSlide }, extras = { controls: false }) {
  const app = await createApplication();
  const inputs = { slides: urls, interval: rest, transitionDuration: fade, ...extras };
  const hostElement = box.appendChild(document.createElement('dissolve-slideshow'));
  hostElement.style.height = '100%';
  const { hostView } = createComponent(DissolveSlideshow, {
    environmentInjector: app.injector,
    hostElement,
    bindings: [
      ...Object.entries(inputs).map(([name, value]) => inputBinding(name, () => value)),
      outputBinding('dissolveStart', onSlide),
    ],
  });
  app.attachView(hostView);
}
