import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { DissolveSwap, DissolveValue } from 'dissolve-lib';

const PRINTS = [
  { name: 'Dawn', src: 'pictures/dawn.jpg', price: '€49' },
  { name: 'Forest', src: 'pictures/forest.jpg', price: '€65' },
  { name: 'Glacier', src: 'pictures/glacier.jpg', price: '€120' },
];

@Component({
  selector: 'demo-product-picker',
  imports: [DissolveSwap, DissolveValue],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-swap>
      <img *dissolve="chosen() as print" [src]="print.src" [alt]="print.name" />
    </dissolve-swap>
    <div class="actions">
      @for (print of prints; track print) {
        <button type="button" [attr.aria-pressed]="print === chosen()" (click)="chosen.set(print)">
          {{ print.name }}
        </button>
      }
    </div>
    <p>
      This print is
      <dissolve-swap inline>
        <b *dissolve="chosen().price as price">{{ price }}</b>
      </dissolve-swap>
      with its frame.
    </p>
  `,
  styles: `
    img {
      display: block;
      width: 100%;
      aspect-ratio: 3 / 2;
      object-fit: cover;
      border-radius: 12px;
    }
  `,
})
export class ProductPicker {
  protected readonly prints = PRINTS;
  protected readonly chosen = signal(PRINTS[0]);
}
