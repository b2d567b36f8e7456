import { type AnyUrl, asSlide, type Slide } from 'dissolve-lib/core';
import {
  check,
  checkList,
  checkPoint,
  isPlain,
  type OrDefault,
  srcOf,
  urlOf,
} from 'dissolve-lib/util';

/** What a slide whose picture is missing may still have. */
const WITHOUT_SRC = /^(alt|caption|width|height|placeholder|focus)$/;

export function checkSource(option: string, value: OrDefault<Slide | AnyUrl>): Slide | AnyUrl {
  check(srcOf(value) || isMissing(value), option, value, 'a URL, a Slide or null');
  const { sources, focus, width, height } = asSlide(value);
  checkList(`${option}.sources`, sources);
  checkPoint(`${option}.focus`, focus);
  // Data often has 0 for a size that is not known.
  checkLength(`${option}.width`, width || undefined);
  checkLength(`${option}.height`, height || undefined);
  return value || null;
}

export function checkUrl(option: string, value: AnyUrl): AnyUrl {
  check(
    !value || typeof value !== 'object' || urlOf(value),
    option,
    value,
    'a string or a SafeUrl',
  );
  return value;
}

export function checkLength(option: string, value: OrDefault<number | string>): number | undefined {
  if (value === null || value === undefined) return undefined;
  check(Number(value) > 0 && Number(value) < Infinity, option, value, 'a number of pixels above 0');
  return Number(value);
}

function isMissing(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return value === '' || (value ?? null) === null;
  if ('src' in value) return !value.src;
  return (
    isPlain(value) &&
    !Array.isArray(value) &&
    Object.keys(value).every((key) => WITHOUT_SRC.test(key))
  );
}
