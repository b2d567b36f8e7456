import {
  Directive,
  ErrorHandler,
  inject,
  input,
  type OnDestroy,
  type OnInit,
  TemplateRef,
} from '@angular/core';
import { DissolveSwap } from './swap';

/** What the template of a `*dissolve` can read. Both are the value. */
export interface DissolveValueContext<T> {
  readonly $implicit: NonNullable<T>;
  readonly dissolve: NonNullable<T>;
}

/** Gives the `<dissolve-swap>` round it a value, and the template that shows that. */
@Directive({ selector: 'ng-template[dissolve]' })
export class DissolveValue<T> implements OnInit, OnDestroy {
  /** The value. `null` and `undefined` are nothing. */
  readonly dissolve = input.required<T>();

  /** @internal */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);

  readonly #sources = inject(DissolveSwap, { optional: true, host: true })?.sources;

  constructor() {
    if (this.#sources) return;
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

  ngOnInit(): void {
    this.#sources?.update((all) => [...all, this]);
  }

  ngOnDestroy(): void {
    this.#sources?.update((all) => all.filter((one) => one !== this));
  }
}
