import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { urlOf } from '../private/base/url';
import type { Slide } from './slide';

/** The markup of a picture slide. The order of the attributes is that in which a fetch needs them. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it has to be a <picture>
  selector: 'picture[dissolvePicture]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let slide = dissolvePicture();
    @for (source of slide.sources; track $index) {
      <source
        [attr.media]="source.media"
        [attr.type]="source.type"
        [attr.sizes]="source.sizes"
        [attr.srcset]="url(source.srcset)"
      />
    }
    <img
      decoding="sync"
      [attr.crossorigin]="slide.crossOrigin"
      [attr.referrerpolicy]="slide.referrerPolicy"
      [attr.fetchpriority]="priority()"
      [attr.sizes]="slide.sizes"
      [attr.srcset]="url(slide.srcset)"
      [attr.src]="url(slide.src)"
      [attr.alt]="slide.alt ?? ''"
      [style.object-fit]="fit()"
      [style.object-position]="position()"
    />
  `,
})
export class Picture {
  readonly dissolvePicture = input.required<Partial<Slide>>();
  readonly fit = input<string>();
  readonly position = input<string>();
  readonly priority = input<string>();

  protected readonly url = urlOf;
}
