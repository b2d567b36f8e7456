import {
  type AfterViewChecked,
  type AfterViewInit,
  Directive,
  input,
  type OnInit,
} from '@angular/core';
import { outsideAngular } from 'dissolve-lib/util';
import type { SlideLayer } from './slide-layer';

/** Stands beside a slide's template or picture, and tells its layer how far Angular has come with that. */
@Directive({ selector: '[dissolveContent]' })
export class SlideContent implements OnInit, AfterViewInit, AfterViewChecked {
  readonly dissolveContent = input.required<SlideLayer>();

  ngOnInit(): void {
    outsideAngular(() => this.dissolveContent().contentCreated?.());
  }

  ngAfterViewInit(): void {
    outsideAngular(() => this.dissolveContent().contentRendered());
  }

  ngAfterViewChecked(): void {
    this.dissolveContent().contentChecked?.();
  }
}
