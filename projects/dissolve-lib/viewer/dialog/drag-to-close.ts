import type { Subscription } from 'rxjs';
import { listen } from 'dissolve-lib/util';

/** A drag picks its axis after so many px. */
const SLOP = 10;
/** It closes after a drag of this share of the window's height, or a flick of so many px per ms. */
const FAR = 0.2;
const FAST = 0.5;
const SPRING_TIME = 250;

export interface DragListener {
  /** Whether a drag may close it now. */
  allowed(): boolean;
  /** How far it is on its way to closing, from 0 to 1; `undefined` once it has been let go. */
  progress(share: number | undefined): void;
  close(): void;
}

/** Lets a drag up or down carry the stage along, and close the viewer. */
export function watchPull(stage: HTMLElement, listener: DragListener): Subscription {
  let down: PointerEvent | undefined;
  let last = { y: 0, time: 0, speed: 0 };
  let pulling = false;
  let pulled = false;
  let spring: Animation | undefined;

  const end = (closes: boolean): void => {
    const wasPulling = pulling;
    down = undefined;
    pulling = false;
    if (!wasPulling) return;
    if (closes) return listener.close();
    spring = stage.animate(
      { transform: [stage.style.transform, 'none'] },
      { duration: SPRING_TIME, easing: 'ease-out' },
    );
    stage.style.transform = '';
    listener.progress(undefined);
  };

  const move = (event: PointerEvent): void => {
    if (event.pointerId !== down?.pointerId) return;
    // It was let go elsewhere, as on a button.
    if (!event.buttons) return end(false);
    const across = event.clientX - down.clientX;
    const along = event.clientY - down.clientY;
    if (!pulling) {
      if (Math.hypot(across, along) < SLOP) return;
      if (Math.abs(across) >= Math.abs(along) || !listener.allowed()) return end(false);
      pulling = pulled = true;
      spring?.cancel();
      stage.setPointerCapture(event.pointerId);
    }
    // Tells the slideshow that this is no swipe.
    event.preventDefault();
    const time = event.timeStamp - last.time;
    if (time > 0)
      last = { y: event.clientY, time: event.timeStamp, speed: (event.clientY - last.y) / time };

    const share = Math.min(1, Math.abs(along) / (innerHeight / 2));
    const scale = 1 - 0.3 * share;
    const x = across + down.clientX * (1 - scale);
    const y = along + down.clientY * (1 - scale);
    stage.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
    listener.progress(share);
  };

  return listen(
    stage,
    {
      pointerdown: (event) => {
        // A second finger makes it a pinch, and a clip's own controls keep their drags.
        end(false);
        if (!event.isPrimary) return;
        pulled = false;
        if (event.button || isOnPlayerControls(event)) return;
        down = event;
        last = { y: event.clientY, time: event.timeStamp, speed: 0 };
      },
      pointermove: move,
      pointerup: (event) => {
        if (event.pointerId !== down?.pointerId) return;
        const along = event.clientY - down.clientY;
        const speed = event.timeStamp - last.time < 100 ? last.speed * Math.sign(along) : 0;
        end(speed > FAST || (Math.abs(along) > FAR * innerHeight && speed > -FAST / 2));
      },
      pointercancel: () => end(false),
      dragstart: (event) => event.preventDefault(),
      click: (event) => pulled && event.stopPropagation(),
    },
    { capture: true },
  );
}

function isOnPlayerControls({ target, clientY }: PointerEvent): boolean {
  return target instanceof HTMLVideoElement && clientY > target.getBoundingClientRect().bottom - 80;
}
