import {
  Directive,
  ErrorHandler,
  inject,
  input,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  TemplateRef,
} from '@angular/core';
import { DissolveSwap } from './swap';

/** What the template of a `*dissolve` can read. Both are the value. */
export interface DissolveValueContext<T> {
  /** The value, for `let value`. */
  readonly $implicit: NonNullable<T>;
  /** The value, for `as value`. */
  readonly dissolve: NonNullable<T>;
}

/**
 * Gives the surrounding `<dissolve-swap>` a value, and the template that shows it. With no value,
 * it marks a branch of `@if`, `@switch` or `@defer`.
 */
@Directive({ selector: 'ng-template[dissolve]' })
export class DissolveValue<T> implements OnChanges, OnInit, OnDestroy {
  /** The value. `null` and `undefined` render nothing. Default: `true`, for a branch with no value. */
  readonly dissolve = input<T>(true as T);

  /** @internal */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);

  readonly #swap = inject(DissolveSwap, { optional: true, host: true });

  constructor() {
    if (this.#swap) return;
    inject(ErrorHandler).handleError(
      new Error('dissolve-lib: each *dissolve needs a <dissolve-swap> round it.'),
    );
  }

  static ngTemplateContextGuard<T>(
    _directive: DissolveValue<T>,
    _context: unknown,
  ): _context is DissolveValueContext<T> {
    return true;
  }

  ngOnChanges(): void {
    this.#swap?.swapper.freezeAllBut(this.dissolve(), this.template);
  }

  ngOnInit(): void {
    this.#swap?.sources.update((all) => [...all, this]);
  }

  ngOnDestroy(): void {
    this.#swap?.swapper.freezeAllBut(undefined, null);
    this.#swap?.sources.update((all) => all.filter((one) => one !== this));
  }
}
