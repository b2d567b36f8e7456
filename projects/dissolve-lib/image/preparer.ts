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

/** How an image has its pictures prepared, if any feature does that. `renew` asks for its picture again. */
export function preparerFor(
  host: HTMLElement,
  features: FeatureSet | undefined,
  settings: Settings,
  renew: () => void,
): ImageContainerOwner['prepare'] {
  if (!features?.prepares) return undefined;
  // The picture of a server's HTML has to get the same address again.
  let served = isServerRendered(host);

  return async (picture, slide, listener) => {
    const start = (more?: Partial<PictureContext>): void => {
      const context = { use: 'slide', fit: settings.fit(), zoom: 1, ...more } as const;
      picture.prepare(slide, (...request) => features.prepare(...request), context, listener);
    };
    const measure = (): void => {
      const { offsetWidth: width, offsetHeight: height } = host;
      start({
        ...inDevicePixels(width ? { width, height: height || 1 } : undefined),
        dependsOnSize: () => features.watchGrowth(host, picture.signal, renew),
      });
    };
    const atOnce = served || !isRealBrowser();
    served = false;
    if (atOnce) return start();
    // Once the check is over, so that one layout serves a whole list.
    await nextMicrotask();
    if (settings.priority()) measure();
    else whenNearViewport(host, picture.signal, measure);
  };
}
