import { isFarOffscreen, outsideAngular, platform } from 'dissolve-lib/util';

// In a long list, a frame in which any image changes costs the browser a visit to all of them. So
// those that load well off screen are painted together.

/** An image nearer than this to the viewport may be scrolled in before the next frame, in px. */
const NEAR = 400;
/** The longest that the others wait, in ms. */
const LONGEST_WAIT = 150;

interface Loaded {
  readonly element: Element;
  /** In the first frame after it had loaded. */
  wasOffscreen?: boolean;
  resolve(wasOffscreen: boolean): void;
}

const batch: Loaded[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;
let isOverdue = false;
let isCheckRequested = false;

/** Resolves in the frame that should paint an element's image, to whether it loaded off screen. */
export function whenWorthPainting(element: Element): Promise<boolean> {
  if (!batch.length) outsideAngular(startBatch);
  requestCheck();
  return new Promise((resolve) => batch.push({ element, resolve }));
}

function startBatch(): void {
  addEventListener('scroll', requestCheck, true);
  timer = setTimeout(() => {
    isOverdue = true;
    requestCheck();
  }, LONGEST_WAIT);
}

function requestCheck(): void {
  if (!isCheckRequested) platform().nextFrame().then(check);
  isCheckRequested = true;
}

/** All are measured before any caller goes on to write, so they cost one layout. */
function check(): void {
  isCheckRequested = false;
  for (const loaded of batch) loaded.wasOffscreen ??= isFarOffscreen(loaded.element, 0);
  if (!isOverdue && batch.every(({ element }) => isFarOffscreen(element, NEAR))) return;

  removeEventListener('scroll', requestCheck, true);
  clearTimeout(timer);
  isOverdue = false;
  for (const { resolve, wasOffscreen } of batch.splice(0)) resolve(wasOffscreen!);
}
