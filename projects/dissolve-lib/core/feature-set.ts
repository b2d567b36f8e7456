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

/** A box has outgrown what was made for it once it is so many times as large, and has stayed so for so many ms. */
const OUTGROWN = 1.2;
const SETTLED = 300;

/** The features that are in force in one place. */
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
   * Emits the last feature's result, at once if all answer at once. `onStep` sees each one's. A second
   * try that would be no different emits nothing.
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
        const answer = defer(() => this.#ask(feature, last, context));
        return feature.optional ? answer.pipe(catchError(() => of(last))) : answer;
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

  /** Gives a function that lays what `prepare` has changed over a later version of the app's item. */
  overlay(given: Slide, prepared: Slide): (slide: Slide) => Slide {
    const changes = changesBetween(fieldsOf(given), prepared);
    return (slide) => ({ ...fieldsOf(slide), ...changes });
  }

  /** Calls back once, when a box has grown well beyond the size that it has now. */
  watchGrowth(box: HTMLElement, signal: AbortSignal, onOutgrown: () => void): void {
    const { offsetWidth, offsetHeight } = box;
    const settling = new Countdown(() => {
      watch.unsubscribe();
      onOutgrown();
    });
    const watch = watchSize(box).subscribe(() => {
      // A box that has no height yet takes that of its picture, which is no growth.
      const isHigher = offsetHeight > 0 && box.offsetHeight > OUTGROWN * offsetHeight;
      settling.reset(SETTLED);
      settling.run(isHigher || box.offsetWidth > OUTGROWN * offsetWidth);
    });
    watch.add(() => settling.reset());
    onAbort(signal, () => watch.unsubscribe());
  }

  /** Whether an error of `prepare` is a fault in the app, rather than one on the way. */
  isFault(error: unknown): boolean {
    return error instanceof InvalidSlideError;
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

/** For a feature's answer that is no slide. */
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

/** A server does not wait: what it fetched, and an address made for that, would be no use to a browser. */
function ifAtOnce<T>(source: Observable<T>): Observable<T> {
  return new Observable((subscriber) => {
    const next = (value: T): void => subscriber.next(value);
    source.subscribe({ next, error: (error) => subscriber.error(error) }).unsubscribe();
  });
}
