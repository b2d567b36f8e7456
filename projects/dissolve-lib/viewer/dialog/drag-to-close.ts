import type { Subscription } from 'rxjs';
import { DRAG_THRESHOLD, listen, preventFling } from 'dissolve-lib/util';

/** It closes after a drag of this share of the window's height, or a flick of this many px per ms. */
const CLOSE_DISTANCE = 0.2;
const CLOSE_SPEED = 0.5;
const SPRING_TIME = 250;

export interface DragListener {
  /** Whether a drag may close it now. */
  allowed(): boolean;
  /** The progress toward closing, from 0 to 1; `undefined` once the pointer is released. */
  progress(share: number | undefined): void;
  close(): void;
}

/** Lets a vertical drag move the slides, and close the viewer. */
export function watchDragToClose(container: HTMLElement, listener: DragListener): Subscription {
  let down: PointerEvent | undefined;
  let last = { y: 0, time: 0, speed: 0 };
  let dragging = false;
  let dragged = false;
  let spring: Animation | undefined;

  const end = (closes: boolean): void => {
    const wasDragging = dragging;
    down = undefined;
    dragging = false;
    if (!wasDragging) return;
    if (closes) return listener.close();
    spring = container.animate(
      { transform: [container.style.transform, 'none'] },
      { duration: SPRING_TIME, easing: 'ease-out' },
    );
    container.style.transform = '';
    listener.progress(undefined);
  };

  const move = (event: PointerEvent): void => {
    if (event.pointerId !== down?.pointerId) return;
    // It was released elsewhere, as on a button.
    if (!event.buttons) return end(false);
    const across = event.clientX - down.clientX;
    const along = event.clientY - down.clientY;
    if (!dragging) {
      if (Math.hypot(across, along) < DRAG_THRESHOLD) return;
      if (Math.abs(across) >= Math.abs(along) || !listener.allowed()) return end(false);
      dragging = dragged = true;
      spring?.cancel();
      container.setPointerCapture(event.pointerId);
    }
    // Tells the slideshow that this is not a swipe.
    event.preventDefault();
    const time = event.timeStamp - last.time;
    if (time > 0)
      last = { y: event.clientY, time: event.timeStamp, speed: (event.clientY - last.y) / time };

    const share = Math.min(1, Math.abs(along) / (innerHeight / 2));
    const scale = 1 - 0.3 * share;
    const x = across + down.clientX * (1 - scale);
    const y = along + down.clientY * (1 - scale);
    container.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
    listener.progress(share);
  };

  const watch = listen(
    container,
    {
      pointerdown: (event) => {
        // A second finger makes it a pinch, and a clip's own controls keep their drags.
        end(false);
        if (!event.isPrimary) return;
        dragged = false;
        if (event.button || isOnPlayerControls(event)) return;
        down = event;
        last = { y: event.clientY, time: event.timeStamp, speed: 0 };
      },
      pointermove: move,
      pointerup: (event) => {
        if (event.pointerId !== down?.pointerId) return;
        const along = event.clientY - down.clientY;
        const speed = event.timeStamp - last.time < 100 ? last.speed * Math.sign(along) : 0;
        end(
          speed > CLOSE_SPEED ||
            (Math.abs(along) > CLOSE_DISTANCE * innerHeight && speed > -CLOSE_SPEED / 2),
        );
      },
      pointercancel: () => end(false),
      dragstart: (event) => event.preventDefault(),
      click: (event) => dragged && event.stopPropagation(),
    },
    { capture: true },
  );
  watch.add(preventFling(container, () => dragging));
  return watch;
}

function isOnPlayerControls({ target, clientY }: PointerEvent): boolean {
  return target instanceof HTMLVideoElement && clientY > target.getBoundingClientRect().bottom - 80;
}
