import { type Observable, of } from 'rxjs';
import type { DissolvePrepareContext, Slide, ɵFeatureSet as FeatureSet } from 'dissolve-lib/core';
import type { Dissolve } from 'dissolve-lib/services';
import type { DissolveSlideshow } from 'dissolve-lib/slideshow';
import { check } from 'dissolve-lib/util';

/** What a strip shows and controls. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it takes a service of any items
export type Source = DissolveSlideshow | Dissolve<any>;

export function checkSource(value: Source): Source {
  check(
    value?.ɵcontroller,
    'for',
    value,
    'a <dissolve-slideshow> or a service, as in [for]="show"',
  );
  return value;
}

/** A service's items count as pictures. */
export function hasTemplate(source: Source): boolean {
  return 'hasTemplate' in source && source.hasTemplate();
}

/** A service has no features of its own, so it gets those that are provided for the strip. */
export function prepare(
  source: Source,
  features: FeatureSet | undefined,
  slide: Slide,
  context: DissolvePrepareContext,
): Observable<Slide> {
  return ('prepare' in source ? source : features)?.prepare(slide, context) ?? of(slide);
}
