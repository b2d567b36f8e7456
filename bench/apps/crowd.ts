import { Component, input } from '@angular/core';
import { DissolveImage } from 'dissolve-lib';

/** Small pictures that all fit on one screen. */
@Component({
  selector: 'app-crowd',
  imports: [DissolveImage],
  template: `
    @for (src of urls(); track $index) {
      @if (way() === 'img') {
        <img [src]="src" alt="" width="16" height="12" />
      } @else {
        <dissolve-image [src]="src" alt="" width="16" height="12" />
      }
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: 2px;
    }
    img {
      width: 16px;
      height: 12px;
    }
  `,
})
export class Crowd {
  readonly way = input.required<string>();
  readonly urls = input.required<string[]>();
}
