import { signal } from '@angular/core';
import type { Subscription } from 'rxjs';
import type { DissolveLabels } from 'dissolve-lib/core';
import { listen, parentOf } from 'dissolve-lib/util';
import type { DissolveSlideshow } from 'dissolve-lib/slideshow';

const ENTER = 'M5 9V5h4m6 0h4v4M5 15v4h4m6 0h4v-4';
const EXIT = 'M9 5v4H5m10-4v4h4M9 19v-4H5m10 4v-4h4';

/** Gives a slideshow a full-screen button. */
export function addFullScreenButton(
  show: DissolveSlideshow,
  host: HTMLElement,
  labels: DissolveLabels,
): Subscription {
  const isFullScreen = signal(false);
  let backdrop: Animation | undefined;

  const watch = listen(document, {
    fullscreenchange: () => {
      isFullScreen.set(host.matches(':fullscreen'));
      backdrop?.cancel();
      // Template slides were designed for the page's background, not for a full screen's black. An
      // animation sets it without touching the element's own styles.
      if (isFullScreen() && show.hasTemplate()) {
        backdrop = host.animate({ background: backgroundBehind(host) }, { fill: 'forwards' });
      }
    },
  });
  watch.add(() => backdrop?.cancel());
  watch.add(
    show.addButton({
      label: () =>
        isFullScreen()
          ? (labels.exitFullScreen ?? 'Exit full screen')
          : (labels.fullScreen ?? 'Full screen'),
      icon: () => (isFullScreen() ? EXIT : ENTER),
      press: () => {
        const request = isFullScreen() ? document.exitFullscreen() : host.requestFullscreen?.();
        // A refusal changes nothing, which the user can see.
        request?.catch(() => undefined);
      },
    }),
  );
  return watch;
}

/** The backgrounds of an element and its ancestors, as the layers of one background. */
function backgroundBehind(element: Element): string {
  const layers: string[] = [];
  for (let at: Element | undefined = element; at; at = parentOf(at)) {
    const { backgroundImage, backgroundColor } = getComputedStyle(at);
    if (backgroundImage !== 'none') layers.push(`${backgroundImage} center / cover`);
    layers.push(`linear-gradient(${backgroundColor}, ${backgroundColor})`);
  }
  return `${layers.join()} Canvas`;
}
