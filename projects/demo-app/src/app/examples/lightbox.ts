import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DissolveGallery, DissolveGalleryItem } from 'dissolve-lib/viewer';
import { picturesFrom } from '../pictures';

@Component({
  selector: 'demo-lightbox',
  imports: [DissolveGallery, DissolveGalleryItem],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div [dissolveGallery]="photos">
      @for (photo of photos; track photo.src) {
        <a [href]="photo.src" [dissolveGalleryItem]="$index">
          <img [src]="photo.thumbnail" [alt]="photo.alt" />
        </a>
      }
    </div>
  `,
  styles: `
    div {
      display: grid;
      grid-template-columns: repeat(3, 1fr);
      gap: 8px;
    }
    img {
      display: block;
      width: 100%;
      aspect-ratio: 4 / 5;
      object-fit: cover;
      border-radius: 12px;
    }
  `,
})
export class Lightbox {
  protected readonly photos = picturesFrom('moonrise');
}
