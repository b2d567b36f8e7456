import type { ɵFeatureSet as FeatureSet } from 'dissolve-lib/core';
import {
  type ImageContainerOwner,
  inDevicePixels,
  type PictureContext,
} from 'dissolve-lib/engine/picture';
import {
  isRealBrowser,
  isServerRendered,
  nextMicrotask,
  whenNearViewport,
} from 'dissolve-lib/util';

interface Settings {
  fit(): 'cover' | 'contain';
  priority(): boolean;
}

/** Returns a function that runs any features' `prepare`. `reload` requests the picture again. */
export function preparerFor(
  host: HTMLElement,
  features: FeatureSet | undefined,
  settings: Settings,
  reload: () => void,
): ImageContainerOwner['prepare'] {
  if (!features?.prepares) return undefined;
  // A server-rendered picture must get the same URL again.
  let fromServer = isServerRendered(host);

  return async (image, slide, listener) => {
    const start = (more?: Partial<PictureContext>): void => {
      const context = { use: 'slide', fit: settings.fit(), zoom: 1, ...more } as const;
      image.prepare(slide, (...request) => features.prepare(...request), context, listener);
    };
    const measure = (): void => {
      const { offsetWidth: width, offsetHeight: height } = host;
      start({
        ...inDevicePixels(width ? { width, height: height || 1 } : undefined),
        dependsOnSize: () => features.watchGrowth(host, image.signal, reload),
      });
    };
    const atOnce = fromServer || !isRealBrowser();
    fromServer = false;
    if (atOnce) return start();
    // After change detection, so that one layout serves a whole list.
    await nextMicrotask();
    if (settings.priority()) measure();
    else whenNearViewport(host, image.signal, measure);
  };
}
