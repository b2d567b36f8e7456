import {
  afterEveryRender,
  createComponent,
  inputBinding,
  outputBinding,
  signal,
  twoWayBinding,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { DissolveSlideshow } from 'dissolve-lib';

/** `[(index)]` and `(dissolveEnd)` are bound, as apps have them. */
export async function start(
  box,
  urls,
  { rest, fade, onSlide, onRender },
  extras = {},
  providers = [],
) {
  const app = await createApplication({ providers });
  const inputs = {
    slides: urls,
    interval: rest,
    transitionDuration: fade,
    controls: false,
    ...extras,
  };
  const hostElement = box.appendChild(document.createElement('dissolve-slideshow'));
  hostElement.style.height = '100%';
  const { hostView } = createComponent(DissolveSlideshow, {
    environmentInjector: app.injector,
    hostElement,
    bindings: [
      ...Object.entries(inputs).map(([name, value]) => inputBinding(name, () => value)),
      twoWayBinding('index', signal(0)),
      outputBinding('dissolveStart', onSlide),
      outputBinding('dissolveEnd', () => undefined),
    ],
  });
  if (onRender) afterEveryRender(onRender, { injector: app.injector });
  app.attachView(hostView);
}
