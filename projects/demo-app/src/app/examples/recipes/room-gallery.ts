import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { CrossDissolve, DISSOLVE_CAROUSEL, DissolveThumbnails } from 'dissolve-lib';
import { DissolveViewer } from 'dissolve-lib/viewer';
import { map } from 'rxjs';

const PHOTOS = ['glacier', 'canyon', 'forest', 'night'].map((view) => ({
  src: `pictures/${view}.jpg`,
  thumbnail: `pictures/${view}-small.jpg`,
  alt: `The view of the ${view}`,
}));

@Component({
  selector: 'app-room-gallery',
  imports: [DISSOLVE_CAROUSEL, DissolveThumbnails],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section
      [dissolveCarousel]="show"
      aria-label="Views from the rooms"
      [index]="photo()"
      (indexChange)="putInUrl($event)"
    >
      <div class="pictures" [dissolveTracks]="show">
        @for (item of show.tracks; track item.track) {
          <img [class]="item.klass" [src]="item.data.src" [alt]="item.data.alt" />
        }
      </div>
      <div class="controls">
        <button dissolvePrevious>‹</button>
        <button dissolveNext>›</button>
        {{ show.targetIndex() + 1 }} / {{ show.items().length }}
        <button type="button" class="enlarge" (click)="viewer.open(show.items, { origin: show })">
          Enlarge
        </button>
      </div>
      <dissolve-thumbnails [for]="show" />
    </section>
  `,
  styles: `
    .pictures {
      aspect-ratio: 3 / 2;
    }
    img {
      width: 100%;
      height: 100%;
      object-fit: cover;
    }
    [data-loading] .pictures {
      cursor: progress;
    }
    .controls {
      display: flex;
      gap: 0.5rem;
      align-items: center;
      margin-block: 0.5rem;
    }
    button {
      min-width: 44px;
      min-height: 44px;
    }
    .enlarge {
      margin-inline-start: auto;
    }
  `,
})
export class RoomGallery {
  private readonly router = inject(Router);
  protected readonly viewer = inject(DissolveViewer);
  protected readonly show = new CrossDissolve(PHOTOS, {
    autoplay: false,
    transitionDuration: 400,
  }).animate();
  protected readonly photo = toSignal(
    inject(ActivatedRoute).queryParamMap.pipe(map((query) => Number(query.get('photo')) || 0)),
  );

  protected putInUrl(photo: number): void {
    this.router.navigate([], { queryParams: { photo }, replaceUrl: true });
  }
}
