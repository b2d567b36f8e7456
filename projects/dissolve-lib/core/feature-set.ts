import {
  type Injector,
  runInInjectionContext,
  type StaticProvider,
  untracked,
} from '@angular/core';
import {
  catchError,
  concatMap,
  defaultIfEmpty,
  defer,
  EMPTY,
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
import { Countdown, onAbort, srcOf, watchSize } from 'dissolve-lib/util';
import type { DissolveFeature, DissolvePrepareContext, PreparedSlide } from './features';
import type { DissolvePictureRef } from './picture-ref';
import type { Slide } from './slide';
import { changesBetween, fieldsOf } from './slide-fields';
import { SlideViews } from './slide-views';

/** A slide is prepared again once its box has been this many times as large for this many ms. */
const GROWTH_FACTOR = 1.2;
const RESIZE_DEBOUNCE = 300;

/** The features provided to one injector. */
export class FeatureSet {
  /** Whether any has a `prepare`. */
  readonly prepares: boolean;

  readonly #preparers: readonly DissolveFeature[];
  readonly #injector: Injector;

  constructor(
    readonly all: readonly DissolveFeature[],
    injector: Injector,
  ) {
    this.#preparers = all.filter((feature) => feature.prepare);
    this.#injector = injector;
    this.prepares = this.#preparers.length > 0;
  }

  /**
   * Runs each feature's `prepare` in turn and emits the last result, synchronously if they all are.
   * `onStep` gets each result. A retry that would give the same slide emits nothing.
   */
  prepare(
    slide: Slide,
    context: DissolvePrepareContext,
    onStep?: (slide: Slide) => void,
  ): Observable<Slide> {
    const features = this.#preparers.filter(({ optional }) => !(optional && context.plain));
    if (context.plain && features.length === this.#preparers.length) return EMPTY;
    let prepared = of(fieldsOf(slide));
    for (const feature of features) {
      const step = (last: Slide): Observable<Slide> => {
        const result = defer(() => this.#call(feature, last, context));
        return feature.optional ? result.pipe(catchError(() => of(last))) : result;
      };
      prepared = prepared.pipe(concatMap(step), tap(onStep));
    }
    return defer(() =>
      context.signal.aborted ? NEVER : prepared.pipe(takeUntil(fromEvent(context.signal, 'abort'))),
    );
  }

  /** The components that the features give for one appearance. `providers` are what they can inject. */
  viewsFor(picture: DissolvePictureRef, providers: StaticProvider[]): SlideViews {
    return new SlideViews(this.all, picture, providers, this.#injector);
  }

  /** Returns a function that applies the changes made by `prepare` to a later version of the item. */
  overlay(given: Slide, prepared: Slide): (slide: Slide) => Slide {
    const changes = changesBetween(fieldsOf(given), prepared);
    return (slide) => ({ ...fieldsOf(slide), ...changes });
  }

  /** Calls back once, when a box has grown well beyond the size that it has now. */
  watchGrowth(box: HTMLElement, signal: AbortSignal, onGrown: () => void): void {
    const { offsetWidth, offsetHeight } = box;
    const debounce = new Countdown(() => {
      watch.unsubscribe();
      onGrown();
    });
    const watch = watchSize(box).subscribe(() => {
      // A box without a height takes its picture's, which does not count as growth.
      const isHigher = offsetHeight > 0 && box.offsetHeight > GROWTH_FACTOR * offsetHeight;
      debounce.reset(RESIZE_DEBOUNCE);
      debounce.run(isHigher || box.offsetWidth > GROWTH_FACTOR * offsetWidth);
    });
    watch.add(() => debounce.reset());
    onAbort(signal, () => watch.unsubscribe());
  }

  /** Whether an error of `prepare` is a bug in the app, as opposed to a network failure. */
  isAppError(error: unknown): boolean {
    return error instanceof InvalidSlideError;
  }

  #call(
    feature: DissolveFeature,
    slide: Slide,
    context: DissolvePrepareContext,
  ): Observable<Slide> {
    const result = untracked(() =>
      runInInjectionContext(this.#injector, () => feature.prepare!(slide, context)),
    );
    if (!isObservable(result) && !isPromise(result)) return of(checked(feature, result ?? slide));

    const later = from(result as Observable<PreparedSlide>).pipe(
      defaultIfEmpty(undefined),
      take(1),
      map((result) => checked(feature, result ?? slide)),
    );
    return typeof ngServerMode !== 'undefined' && ngServerMode ? onlyIfSynchronous(later) : later;
  }
}

/** Thrown when `prepare` returns something that is not a slide. */
class InvalidSlideError extends Error {}

function checked({ feature }: DissolveFeature, slide: Slide): Slide {
  if (typeof slide === 'object' && srcOf(slide)) return slide;
  throw new InvalidSlideError(
    `dissolve-lib: prepare of the feature '${feature}' must give a slide with a src, or nothing.`,
  );
}

function isPromise(value: unknown): value is PromiseLike<PreparedSlide> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** A server does not wait: what it fetched, and a URL made for that, would be no use to a browser. */
function onlyIfSynchronous<T>(source: Observable<T>): Observable<T> {
  return new Observable((subscriber) => {
    const next = (value: T): void => subscriber.next(value);
    source.subscribe({ next, error: (error) => subscriber.error(error) }).unsubscribe();
  });
}
