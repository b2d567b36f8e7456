import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { DissolveImage, type Slide } from 'dissolve-lib';

@Component({
  selector: 'demo-cards',
  imports: [DissolveImage],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (photo of photos(); track $index) {
      <dissolve-image [src]="photo" width="300" height="200" fallback="pictures/none.svg" />
    }
  `,
  styles: `
    dissolve-image {
      width: 100%;
      border-radius: 8px;
      background: var(--panel);
    }
    dissolve-image[data-state='loading']::after {
      content: 'Loading…';
      position: absolute;
      inset: auto auto 0.25rem 0.25rem;
      padding-inline: 0.5rem;
      border-radius: 4px;
      font-size: 0.8rem;
      background: var(--page);
    }
  `,
})
export class Cards {
  readonly photos = input.required<Slide[]>();
}
