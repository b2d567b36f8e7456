import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { CrossDissolve, KenBurns, SequenceDissolve, type Slide } from 'dissolve-lib';

const HEADLINES = [
  'Never a bad frame',
  'No dip in brightness',
  'No snap, no edge',
  'Your own markup',
];

@Component({
  selector: 'demo-backdrop',
  imports: [KenBurns],
  providers: [CrossDissolve, SequenceDissolve],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <!-- B comes first, so that A paints on top. -->
    @for (item of [pictures.itemB, pictures.itemA]; track item.track) {
      <div [class]="item.klass">
        <img
          [kenBurns]="{ focus: item.data?.focus }"
          [kenBurnsTrack]="item"
          [attr.src]="item.data?.src"
          decoding="sync"
          alt=""
        />
      </div>
    }
    <p [class]="headlines.itemB.klass">{{ headlines.itemB.data }}</p>
    <p [class]="headlines.itemA.klass">{{ headlines.itemA.data }}</p>
  `,
  styles: `
    :host {
      position: absolute;
      inset: 0;
      display: grid;
      place-items: end center;
      isolation: isolate;
    }
    .picture {
      position: absolute;
      inset: 0;
      overflow: hidden;
    }
    /* The headlines stand low, where this shades even a white picture enough. */
    :host::after {
      content: '';
      position: absolute;
      inset: 0;
      background: linear-gradient(to top, #0009 13rem, #0000 24rem);
    }
    .headline {
      position: relative;
      z-index: 1;
      margin: 0 1rem 6rem;
      font-size: clamp(2rem, 7vw, 6rem);
      font-weight: 700;
      line-height: 1.05;
      text-align: center;
      color: #fff;
    }
  `,
})
export class Backdrop {
  readonly photos = input.required<Slide[]>();
  readonly paused = input(false);

  protected readonly pictures = inject<CrossDissolve<Slide | undefined>>(CrossDissolve);
  protected readonly headlines = inject<SequenceDissolve<string>>(SequenceDissolve);

  constructor() {
    this.headlines.animate(HEADLINES, {
      staticKlasses: 'headline',
      interval: 3000,
      transitionDuration: 600,
    });
    effect(() => {
      this.pictures.animate(this.photos(), {
        staticKlasses: 'picture',
        interval: 3500,
        transitionDuration: 2000,
      });
    });
    effect(() => {
      for (const dissolve of [this.pictures, this.headlines]) {
        if (this.paused()) dissolve.pause();
        else dissolve.play();
      }
    });
  }
}
