import { NgOptimizedImage } from '@angular/common';
import { Component, input } from '@angular/core';
import { DissolveImage } from 'dissolve-lib';

/** A page of cards, whose pictures are shown in one of three ways. */
@Component({
  selector: 'app-cards',
  imports: [DissolveImage, NgOptimizedImage],
  template: `
    @for (src of urls(); track src) {
      <article>
        @switch (way()) {
          @case ('lazy img') {
            <img loading="lazy" [src]="src" alt="A card" width="300" height="200" />
          }
          @case ('NgOptimizedImage') {
            <img [ngSrc]="src" alt="A card" width="300" height="200" />
          }
          @default {
            <dissolve-image [src]="src" alt="A card" width="300" height="200" />
          }
        }
        <p>Card {{ $index }}</p>
      </article>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: repeat(4, 300px);
      gap: 8px;
      color: #fff;
    }
    img {
      width: 300px;
      height: 200px;
    }
  `,
})
export class Cards {
  readonly way = input.required<string>();
  readonly urls = input.required<string[]>();
}
