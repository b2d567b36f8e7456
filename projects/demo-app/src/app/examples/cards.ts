import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { DissolveImage, type Slide } from 'dissolve-lib';

@Component({
  selector: 'demo-cards',
  imports: [DissolveImage],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (photo of photos(); track $index) {
      <dissolve-image [src]="photo" width="300" height="200">No picture</dissolve-image>
    }
  `,
  styles: `
    dissolve-image {
      width: 100%;
      border-radius: 8px;
      background: var(--panel);
    }
  `,
})
export class Cards {
  readonly photos = input.required<Slide[]>();
}
