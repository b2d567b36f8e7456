import { type Injector, runInInjectionContext, untracked } from '@angular/core';
import {
  concatMap,
  defaultIfEmpty,
  defer,
  from,
  fromEvent,
  isObservable,
  map,
  NEVER,
  Observable,
  of,
  take,
  takeUntil,
  tap,
} from 'rxjs';
import type {
  DissolveFeature,
  DissolvePrepareContext,
  DissolveSize,
  PreparedSlide,
  Slide,
} from 'dissolve-lib/core';
import { srcOf } from 'dissolve-lib/util';

/** Takes slides through the features' `prepare`. */
export class Preparer {
  readonly #features: readonly DissolveFeature[];
  readonly #injector: Injector;

  constructor(features: readonly DissolveFeature[], injector: Injector) {
    this.#features = features.filter((feature) => feature.prepare);
    this.#injector = injector;
  }

  get hasWork(): boolean {
    return this.#features.length > 0;
  }

  /** Emits the last feature's result, at once if all answer at once. `onStep` sees each one's. */
  prepare(
    slide: Slide,
    context: DissolvePrepareContext,
    onStep?: (slide: Slide) => void,
  ): Observable<Slide> {
    let prepared = of(slide);
    for (const feature of this.#features) {
      prepared = prepared.pipe(
        concatMap((last) => this.#ask(feature, last, context)),
        tap(onStep),
      );
    }
    return defer(() =>
      context.signal.aborted ? NEVER : prepared.pipe(takeUntil(fromEvent(context.signal, 'abort'))),
    );
  }

  #ask(feature: DissolveFeature, slide: Slide, context: DissolvePrepareContext): Observable<Slide> {
    const answer = untracked(() =>
      runInInjectionContext(this.#injector, () => feature.prepare!(slide, context)),
    );
    if (!isObservable(answer) && !isPromise(answer)) return of(checked(feature, answer ?? slide));

    const later = from(answer as Observable<PreparedSlide>).pipe(
      defaultIfEmpty(undefined),
      take(1),
      map((result) => checked(feature, result ?? slide)),
    );
    return typeof ngServerMode !== 'undefined' && ngServerMode ? ifAtOnce(later) : later;
  }
}

/** For a feature's answer that is no slide: a fault in the app rather than on the way. */
export class InvalidSlideError extends Error {}

function checked({ feature }: DissolveFeature, slide: Slide): Slide {
  if (typeof slide === 'object' && srcOf(slide)) return slide;
  throw new InvalidSlideError(
    `dissolve-lib: prepare of the feature '${feature}' must give a slide with a src, or nothing.`,
  );
}

function isPromise(value: unknown): value is PromiseLike<PreparedSlide> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** A server does not wait: what it fetched, and an address made for that, would be no use to a browser. */
function ifAtOnce<T>(source: Observable<T>): Observable<T> {
  return new Observable((subscriber) => {
    const next = (value: T): void => subscriber.next(value);
    source.subscribe({ next, error: (error) => subscriber.error(error) }).unsubscribe();
  });
}

/** The size of a box as `prepare` is told it. */
export function inDevicePixels(box: DissolveSize | undefined): Partial<DissolveSize> {
  if (!box) return {};
  return {
    width: Math.ceil(box.width * devicePixelRatio),
    height: Math.ceil(box.height * devicePixelRatio),
  };
}
