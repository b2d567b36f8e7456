import { asSlide, type DissolveFit } from 'dissolve-lib/core';
import { check, checkChoice, checkList, checkPoint, checkTime, srcOf } from 'dissolve-lib/util';

export const FITS: readonly DissolveFit[] = ['cover', 'contain', 'blur', 'auto'];

/** Does not validate `kenBurns`, so that components without it do not bundle that code. */
export function checkSlide(item: unknown, index: number): void {
  const name = `slides[${index}]`;
  const { sources, interval, focus, fit } = asSlide(item);
  check(srcOf(item), name, item, 'a URL or an object with a src');
  checkList(`${name}.sources`, sources);
  checkTime(`${name}.interval`, interval ?? 0);
  checkPoint(`${name}.focus`, focus);
  checkChoice(`${name}.fit`, fit ?? 'cover', FITS);
}
