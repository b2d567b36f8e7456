import { check } from './checks';

/** Validates it now, so that the browser does not throw in the middle of a transition. */
export function checkEasing(option: string, easing: string | null | undefined): string | undefined {
  try {
    if (easing && globalThis.KeyframeEffect) new KeyframeEffect(null, null, { easing });
  } catch {
    check(false, option, easing, 'a CSS easing function');
  }
  return easing || undefined;
}
