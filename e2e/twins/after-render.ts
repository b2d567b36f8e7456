import { afterNextRender, Directive, ElementRef, inject, input } from '@angular/core';

/** Calls a method of its element after the first render, as in `labAfterRender="focus"`. */
@Directive({ selector: '[labAfterRender]' })
export class AfterRender {
  readonly labAfterRender = input.required<'focus' | 'scrollIntoView'>();

  constructor() {
    const element = inject(ElementRef).nativeElement;
    afterNextRender(() => element[this.labAfterRender()]());
  }
}
