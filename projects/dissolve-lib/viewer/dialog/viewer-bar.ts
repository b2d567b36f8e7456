import type { DissolveLabels } from 'dissolve-lib/core';
import type { DissolveZoom } from 'dissolve-lib/features/zoom';
import type { DissolveButton, DissolveSlideshow } from 'dissolve-lib/slideshow';

/** One of the viewer's own buttons. */
export interface BarButton extends DissolveButton {
  /** Its class. */
  readonly name: string;
  shown(): boolean;
  disabled?(): boolean;
}

/** What the buttons act on. */
export interface BarTarget {
  readonly labels: DissolveLabels;
  show(): DissolveSlideshow;
  zoom(): DissolveZoom;
  isRightToLeft(): boolean;
  close(): void;
}

const LEFT = 'm14 7-5 5 5 5';
const RIGHT = 'm10 7 5 5-5 5';

/** In the order of the tab stops. */
export function barButtons({ labels, show, zoom, isRightToLeft, close }: BarTarget): BarButton[] {
  const hasOthers = (): boolean => show().items().length > 1;
  return [
    {
      name: 'dissolve-viewer-play',
      shown: hasOthers,
      label: () => (show().isPaused() ? labels.play : labels.pause),
      icon: () => (show().isPaused() ? 'M9 7v10l8-5z' : 'M9 7v10M15 7v10'),
      press: () => (show().isPaused() ? show().play() : show().pause()),
    },
    {
      name: 'dissolve-viewer-zoom',
      // Removing it for a clip would lose the focus.
      shown: () => true,
      disabled: () => !zoom().canZoom(),
      label: () => zoom().button.label(),
      icon: () => zoom().button.icon(),
      press: () => zoom().button.press(),
    },
    {
      name: 'dissolve-viewer-close',
      shown: () => true,
      label: () => labels.close ?? 'Close',
      icon: () => 'M7 7l10 10M17 7 7 17',
      press: close,
    },
    {
      name: 'dissolve-viewer-previous',
      shown: hasOthers,
      label: () => labels.previous,
      icon: () => (isRightToLeft() ? RIGHT : LEFT),
      press: () => show().previous(),
    },
    {
      name: 'dissolve-viewer-next',
      shown: hasOthers,
      label: () => labels.next,
      icon: () => (isRightToLeft() ? LEFT : RIGHT),
      press: () => show().next(),
    },
  ];
}
