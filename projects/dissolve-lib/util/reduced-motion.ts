import { platform } from './platform';
import { addToServerHead } from './server-head';

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

/** The longest fade under reduced motion, in ms. */
const FADE_LIMIT = 200;

export function prefersReducedMotion(): boolean {
  return !!platform().matchMedia(REDUCED_MOTION)?.matches;
}

/** Shortens a fade's duration if the user prefers reduced motion. */
export function limitFade(duration: number): number {
  return prefersReducedMotion() ? Math.min(duration, FADE_LIMIT) : duration;
}

/** The same as a CSS time, since a server does not know what the user prefers. */
export function limitFadeOnServer(duration: number, page: Document, nonce: string | null): string {
  const rule = `:root{--dissolve-fade-limit:${FADE_LIMIT}ms}`;
  addToServerHead(page, 'style', rule, { nonce, media: REDUCED_MOTION });
  return `min(${duration}ms, var(--dissolve-fade-limit, ${duration}ms))`;
}
