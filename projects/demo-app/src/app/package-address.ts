import { afterNextRender, type Signal, signal } from '@angular/core';

/** The package, which the site serves as long as no registry does. */
export const TARBALL = 'dissolve-lib.tgz';

/** What to give to `npm install`. The build does not know where the site will stand, so at first it is a downloaded file. */
export function injectPackageAddress(): Signal<string> {
  const address = signal(`./${TARBALL}`);
  afterNextRender(() => address.set(new URL(TARBALL, document.baseURI).href));
  return address;
}
