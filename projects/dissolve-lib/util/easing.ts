import { check } from './checks';
import { platform } from './platform';

/** Validates it now, so that the browser does not throw in the middle of a transition. */
export function checkEasing(option: string, easing: string | null | undefined): string | undefined {
  try {
    if (easing) platform().parseKeyframes(null, { easing });
  } catch {
    check(false, option, easing, 'a CSS easing function');
  }
  return easing || undefined;
}
