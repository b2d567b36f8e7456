import {
  type AfterViewChecked,
  type AfterViewInit,
  Directive,
  input,
  type OnInit,
} from '@angular/core';
import { outsideAngular } from 'dissolve-lib/util';
import type { SlideLayer } from './slide-layer';

/** Rendered beside a slide's template or picture, to report its lifecycle to the layer. */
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
