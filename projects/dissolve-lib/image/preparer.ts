import type { Slide, ɵFeatureSet as FeatureSet } from 'dissolve-lib/core';
import {
  type ImageContainerOwner,
  inDevicePixels,
  type PictureContext,
} from 'dissolve-lib/engine/picture';
import {
  isNearViewport,
  isServerRendered,
  nextMicrotask,
  onAbort,
  platform,
  whenNearViewport,
} from 'dissolve-lib/util';

interface Settings {
  fit(): 'cover' | 'contain';
  priority(): boolean;
  width(): number | undefined;
  height(): number | undefined;
}

/** A `width` below this gives only a shape, as in `width="16" height="9"`. In px. */
const SMALLEST_WIDTH = 24;
/** A picture that is this many times as wide as its `width` says is prepared again. */
const STRETCHED = 1.2;

/** For each picture that is waiting to come near the screen, a function that starts it now. */
const waiting = /* @__PURE__ */ new Set<() => void>();

function startAllWaiting(): void {
  for (const start of waiting) start();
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
    const dependsOnSize = (): void => features.watchGrowth(host, image.signal, reload);
    const declared = declaredSize(host, settings, slide);
    const wasServed = fromServer;
    fromServer = false;
    if (wasServed || !platform().loadsMedia) start(declared);
    if (!platform().loadsMedia) return;

    // After change detection. A whole list measures before any of it writes, so it costs one layout.
    await nextMicrotask();
    if (wasServed) {
      if (!declared || slide.sizes || image.signal.aborted) return;
      return host.offsetWidth > STRETCHED * declared.cssWidth ? reload() : dependsOnSize();
    }
    const measure = async (): Promise<void> => {
      const { offsetWidth: width, offsetHeight: height } = host;
      await nextMicrotask();
      start({
        ...(width ? inDevicePixels({ width, height: height || 1 }) : declared),
        dependsOnSize,
      });
    };
    if (settings.priority() || isNearViewport(host)) return measure();

    // Printing does not wait for a download of the features' own, so they get no measured size.
    const startToPrint = (): unknown => waiting.delete(startToPrint) && start(declared);
    waiting.add(startToPrint);
    addEventListener('beforeprint', startAllWaiting);
    onAbort(image.signal, () => waiting.delete(startToPrint));
    whenNearViewport(host, image.signal, () => waiting.delete(startToPrint) && measure(), false);
  };
}

/** What `width` and `height` say of an element that cannot be measured. */
function declaredSize(
  host: HTMLElement,
  settings: Settings,
  slide: Slide,
): { cssWidth: number; aspectRatio: number | undefined } | undefined {
  // A slide's own size is that of its file, which is an upper limit.
  const [width = 0, height] = [settings.width() ?? slide.width, settings.height() ?? slide.height];
  if (width < SMALLEST_WIDTH || host.style.width) return undefined;
  return { cssWidth: +width, aspectRatio: height ? width / height : undefined };
}
