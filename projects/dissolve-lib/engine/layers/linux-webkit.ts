import { isRealBrowser } from 'dissolve-lib/util';

/**
 * WebKit on Linux ignores `plus-lighter` on layers that are animating. It may also show the backdrop
 * for a frame when a fade ends, unless the element keeps a layer of its own.
 */
export function inLinuxWebKit(): boolean {
  return isRealBrowser() && /Apple.*Linux/.test(navigator.vendor + navigator.platform);
}

/**
 * Its compositor also stops playing a layer's move when the layers round that are rendered anew, until
 * it is given the keyframes again.
 */
export function keepMovingThroughRender(layer: HTMLElement): void {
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
