import { afterNextRender, ChangeDetectionStrategy, Component, signal } from '@angular/core';
import type { Slide } from 'dissolve-lib';
import { Cards } from '../examples/cards';
import { picturesFrom } from '../pictures';
import { slowDownPictures } from '../playground/slow-network';
import { Source } from '../source/source';

const PICTURES = picturesFrom('dawn');
/** In bytes per second for each picture, of which several share 1.5 Mbit/s. */
const RATE = 40_000;

@Component({
  selector: 'demo-image-page',
  imports: [Cards, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  template: `
    <h1>Image</h1>
    <p class="lead">
      The same cards on a slow link, which is simulated here. The last address is broken, so ours
      shows its fallback.
    </p>
    <div class="actions">
      <button type="button" (click)="load(true)">Load them again</button>
      <button type="button" (click)="load(false)">Change their addresses</button>
    </div>
    <p role="status">{{ trouble() }}</p>
    <div class="pair">
      <h2><code>&lt;img&gt;</code></h2>
      <h2><code>&lt;dissolve-image&gt;</code></h2>
      @for (one of [visit()]; track one.id) {
        <div class="cards">
          @for (photo of one.photos; track $index) {
            <img [src]="photo.src + '&plain'" [alt]="photo.alt" width="300" height="200" />
          }
        </div>
        <demo-cards class="cards" [photos]="one.photos" />
      }
    </div>
    <demo-source name="cards.ts" />
  `,
  styles: `
    .pair {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 1fr));
      gap: 0.5rem clamp(0.75rem, 3vw, 3rem);
      margin-bottom: 2rem;
    }
    h2 {
      margin: 0;
      font-size: 1rem;
    }
    .cards {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(100%, 14rem), 1fr));
      gap: 0.5rem;
      align-content: start;
    }
    img {
      width: 100%;
      height: auto;
      aspect-ratio: 3 / 2;
      border-radius: 8px;
      object-fit: cover;
    }
  `,
})
export default class ImagePage {
  protected readonly visit = signal({ id: 0, photos: [] as Slide[] });
  protected readonly trouble = signal('');

  private turn = 0;

  constructor() {
    afterNextRender(() => this.load(true));
  }

  /** With `afresh` the elements are new, as on a first visit. */
  protected async load(afresh: boolean): Promise<void> {
    await slowDownPictures().catch(() =>
      this.trouble.set('The slow link needs a service worker, which this browser refused.'),
    );
    const turn = this.turn++;
    const photos = [0, 1, 2, 3].map((at): Slide => {
      const photo = PICTURES[(at + turn) % PICTURES.length];
      const query = `?rate=${RATE}&turn=${turn}`;
      return at < 3
        ? { ...photo, src: photo.src + query }
        : { src: `pictures/missing.jpg${query}`, alt: 'A broken address' };
    });
    this.visit.update(({ id }) => ({ id: afresh ? id + 1 : id, photos }));
  }
}
