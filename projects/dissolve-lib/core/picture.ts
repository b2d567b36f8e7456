import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { urlOf } from 'dissolve-lib/util';
import type { Slide } from './slide';

/** The markup of a picture slide, for features that show one. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it has to be a <picture>
  selector: 'picture[dissolvePicture]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let slide = dissolvePicture();
    <!-- The src and the srcset come last, since setting them starts the request. -->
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
      [attr.loading]="loading()"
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
export class DissolvePicture {
  /** The slide whose picture it shows. */
  readonly dissolvePicture = input.required<Partial<Slide>>();
  /** The picture's `object-fit`. */
  readonly fit = input<string>();
  /** Its `object-position`. */
  readonly position = input<string>();
  /** Its `fetchpriority`. */
  readonly priority = input<string>();
  /** Its `loading`. */
  readonly loading = input<string>();

  /** @internal */
  protected readonly url = urlOf;
}
