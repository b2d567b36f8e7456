import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  CrossDissolve,
  DissolveTracks,
  KenBurns,
  SequenceDissolve,
  type Slide,
} from 'dissolve-lib';

const HEADLINES = [
  'Never a bad frame',
  'No dip in brightness',
  'No snap, no edge',
  'Your own markup',
];

@Component({
  selector: 'demo-backdrop',
  imports: [DissolveTracks, KenBurns],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="pictures" [dissolveTracks]="pictures">
      @for (item of pictures.tracks; track item.track) {
        <img
          [class]="item.klass"
          [kenBurns]="{ focus: item.data.focus }"
          [src]="item.data.src"
          alt=""
        />
      }
      <div class="front">
        <div [dissolveTracks]="headlines">
          @for (item of headlines.tracks; track item.track) {
            <p [class]="item.klass">{{ item.data }}</p>
          }
        </div>
        <button type="button" (click)="pictures.toggle(); headlines.toggle()">
          {{ pictures.isPaused() ? 'Play' : 'Pause' }}
        </button>
        <button type="button" (click)="pictures.next()">Next</button>
      </div>
    </div>
  `,
  styles: `
    .pictures {
      height: 60svh;
      background: #000;
    }
    /* The headlines stand low, where this shades even a white picture enough. */
    .front {
      align-self: end;
      padding: 5rem 1rem 1rem;
      text-align: center;
      background: linear-gradient(#0000, #0009 5rem);
    }
    p {
      margin: 0 0 1rem;
      font-size: clamp(2rem, 6vw, 5rem);
      font-weight: 700;
      line-height: 1.05;
      color: #fff;
    }
    button {
      margin-inline: 0.25rem;
    }
  `,
})
export class Backdrop {
  readonly photos = input.required<Slide[]>();

  protected readonly pictures = new CrossDissolve(this.photos, {
    interval: 3500,
    transitionDuration: 2000,
  }).animate();
  protected readonly headlines = new SequenceDissolve(HEADLINES, {
    interval: 3000,
    transitionDuration: 600,
  }).animate();

  readonly happened = outputFromObservable(this.pictures.events$);
}
