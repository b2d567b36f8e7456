import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { DissolveImage, DissolveSwap, DissolveValue } from 'dissolve-lib';

const PRINTS = [
  { name: 'Dawn', src: 'pictures/dawn.jpg', price: '€49' },
  { name: 'Forest', src: 'pictures/forest.jpg', price: '€65' },
  { name: 'Glacier', src: 'pictures/glacier.jpg', price: '€120' },
];

@Component({
  selector: 'demo-product-picker',
  imports: [DissolveImage, DissolveSwap, DissolveValue],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <!-- One swap, so that the price waits for its picture. -->
    <dissolve-swap>
      <figure *dissolve="chosen() as print">
        <dissolve-image [src]="print.src" [alt]="print.name">No picture</dissolve-image>
        <figcaption>
          {{ print.name }} is <b>{{ print.price }}</b> with its frame.
        </figcaption>
      </figure>
    </dissolve-swap>
    <div class="actions">
      @for (print of prints; track print) {
        <button type="button" [attr.aria-pressed]="print === chosen()" (click)="chosen.set(print)">
          {{ print.name }}
        </button>
      }
    </div>
  `,
  styles: `
    figure {
      margin: 0;
    }
    dissolve-image {
      width: 100%;
      aspect-ratio: 3 / 2;
      margin-bottom: 0.5rem;
      border-radius: 12px;
      background: var(--panel);
    }
    dissolve-image[data-state='loading']::before {
      content: 'Loading…';
      position: absolute;
      inset: 0;
      display: grid;
      place-items: center;
    }
    dissolve-swap[data-pending] + .actions [aria-pressed='true'] {
      border-style: dashed;
      cursor: progress;
    }
  `,
})
export class ProductPicker {
  protected readonly prints = PRINTS;
  protected readonly chosen = signal(PRINTS[0]);
}
