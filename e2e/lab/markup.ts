import {
  afterNextRender,
  type AfterViewInit,
  Directive,
  ElementRef,
  inject,
  input,
  type OnInit,
} from '@angular/core';

/** Any markup that a test gives. What has `data-focus` focuses itself, as an app's field might. */
@Directive({ selector: '[labMarkup]' })
export class Markup implements OnInit, AfterViewInit {
  readonly labMarkup = input.required<string>();
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    afterNextRender(() => this.focus('afterNextRender'));
  }

  ngOnInit() {
    this.element.innerHTML = this.labMarkup();
  }

  ngAfterViewInit() {
    this.focus('ngAfterViewInit');
  }

  private focus(when: string) {
    this.element.querySelector<HTMLElement>(`[data-focus=${when}]`)?.focus();
  }
}
