import { isRealBrowser, outsideAngular } from 'dissolve-lib/util';

/** What a browser's compositor gets wrong. Each is set for WebKit on Linux alone. */
export interface Quirks {
  /** It ignores `plus-lighter` on layers that are animating. */
  readonly cannotAddUp?: boolean;
  /** It may show the backdrop for a frame when a fade ends, unless the element keeps a layer of its own. */
  readonly dropsLayers?: boolean;
  /** On a busy machine a layer's pixels come well after the layer. */
  readonly paintsLate?: boolean;
  /** A render between two transitions can flash. */
  readonly flashesOnRender?: boolean;
  /** To be called when the layers round one at rest are rendered anew, which stops its move. */
  readonly afterRender?: (layer: HTMLElement) => void;
}

const LINUX_WEBKIT: Quirks = {
  cannotAddUp: true,
  dropsLayers: true,
  paintsLate: true,
  flashesOnRender: true,
  afterRender: (layer) => outsideAngular(() => keepMoving(layer)),
};

export function quirks(): Quirks {
  const isLinuxWebKit =
    isRealBrowser() && /Apple.*Linux/.test(navigator.vendor + navigator.platform);
  return isLinuxWebKit ? LINUX_WEBKIT : {};
}

function keepMoving(layer: HTMLElement): void {
  const giveKeyframesAgain = (): void => {
    for (const animation of layer.getAnimations({ subtree: true })) {
      const effect = animation.effect as KeyframeEffect;
      const isScripted = animation.constructor === Animation;
      if (isScripted && animation.playState === 'running')
        effect.setKeyframes(effect.getKeyframes());
    }
  };
  requestAnimationFrame(() => requestAnimationFrame(giveKeyframesAgain));
}
