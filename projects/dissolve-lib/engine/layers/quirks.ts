import { outsideAngular, platform } from 'dissolve-lib/util';

/** Known compositor bugs, all in WebKit on Linux. Without any one entry, `npm run test:engines` fails. */
export interface Quirks {
  /** It ignores `plus-lighter` on layers that are animating. */
  readonly ignoresBlendMode?: boolean;
  /** It may show the backdrop for a frame when a fade ends, unless the element keeps a layer of its own. */
  readonly dropsLayers?: boolean;
  /** A render between two transitions can flash. */
  readonly flashesOnRender?: boolean;
  /** Rendering a sibling layer stops a layer's animations: see `restartAnimations`. */
  readonly stopsOnRender?: boolean;
}

const LINUX_WEBKIT: Quirks = {
  ignoresBlendMode: true,
  dropsLayers: true,
  flashesOnRender: true,
  stopsOnRender: true,
};

let isLinuxWebKit: boolean | undefined;

export function quirks(): Quirks {
  isLinuxWebKit ??= platform().paints && /Apple.*Linux/.test(navigator.vendor + navigator.platform);
  return isLinuxWebKit ? LINUX_WEBKIT : {};
}

export function restartAnimations(layer: HTMLElement): void {
  const resetKeyframes = (): void => {
    for (const animation of layer.getAnimations({ subtree: true })) {
      const effect = animation.effect as KeyframeEffect;
      const isScripted = animation.constructor === Animation;
      if (isScripted && animation.playState === 'running')
        effect.setKeyframes(effect.getKeyframes());
    }
  };
  outsideAngular(() => requestAnimationFrame(() => requestAnimationFrame(resetKeyframes)));
}
