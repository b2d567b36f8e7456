import { ChangeDetectionStrategy, Component } from '@angular/core';
import { CrossDissolve, DISSOLVE_CAROUSEL, DissolveImage, KenBurns } from 'dissolve-lib';

const SCENES = [
  {
    title: 'Wake above the clouds',
    alt: 'The sun rising over violet ridges',
    src: 'pictures/dawn.jpg',
    placeholder: 'pictures/dawn-small.jpg',
  },
  {
    title: 'Stay up for the lights',
    alt: 'Northern lights over dark hills',
    src: 'pictures/aurora.mp4',
    poster: 'pictures/aurora.jpg',
  },
  { title: 'Walk from the door', alt: 'Green hills with pines', src: 'pictures/forest.jpg' },
];

@Component({
  selector: 'app-hotel-hero',
  imports: [DISSOLVE_CAROUSEL, DissolveImage, KenBurns],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section [dissolveCarousel]="show" aria-label="The hotel" pauseOnHover="false">
      <div class="controls">
        <button dissolveToggle>
          <svg viewBox="0 0 44 44">
            <path [attr.d]="show.isPaused() ? 'M18 16v12l10-6z' : 'M18 16v12M26 16v12'" />
          </svg>
        </button>
        <button dissolvePrevious>
          <svg viewBox="0 0 44 44"><path d="m25 16-6 6 6 6" /></svg>
        </button>
        <button dissolveNext>
          <svg viewBox="0 0 44 44"><path d="m19 16 6 6-6 6" /></svg>
        </button>
        <div dissolveDots>
          @for (scene of show.items(); track $index) {
            <button [dissolveDot]="$index">
              <span><span dissolveProgressBar></span></span>
            </button>
          }
        </div>
      </div>
      <div class="scenes" [dissolveTracks]="show">
        @for (item of show.tracks; track item.track) {
          @let scene = item.data;
          <div class="scene" [class]="item.klass" [class.current]="item.state === 'show'">
            @if (scene.poster) {
              <video
                [src]="scene.src"
                [poster]="scene.poster"
                [title]="scene.alt"
                autoplay
                muted
                [muted]="true"
                playsinline
              ></video>
            } @else {
              <dissolve-image kenBurns priority [src]="scene" />
            }
            <div class="caption">
              <h2>{{ scene.title }}</h2>
            </div>
          </div>
        }
      </div>
    </section>
  `,
  styles: `
    section {
      position: relative;
      color: #fff;
      background: #222;
    }
    .scenes {
      height: 70svh;
    }
    video {
      width: 100%;
      height: 100%;
      object-fit: cover;
    }
    .caption {
      position: absolute;
      inset: auto 0 0;
      padding: 6rem 1.25rem 4rem;
      background: linear-gradient(#0000, #0009 6rem);
    }
    h2 {
      margin: 0;
      font-size: clamp(2rem, 6vw, 4.5rem);
      opacity: 0;
      translate: 0 1rem;
      transition:
        opacity 400ms,
        translate 0s 400ms;
    }
    .current h2 {
      opacity: 1;
      translate: 0;
      transition: all 700ms 500ms ease-out;
    }
    @media (prefers-reduced-motion: reduce) {
      h2,
      .current h2 {
        opacity: 1;
        translate: 0;
        transition: none;
      }
    }
    .controls {
      position: absolute;
      inset: auto 0.5rem 0.5rem;
      z-index: 1;
      display: flex;
    }
    [dissolveDots] {
      display: flex;
      margin-inline-start: auto;
    }
    button {
      width: 44px;
      height: 44px;
      padding: 0;
      border: 0;
      color: #fff;
      background: none;
      cursor: pointer;
    }
    svg {
      fill: none;
      stroke: currentColor;
      stroke-width: 2;
      stroke-linejoin: round;
    }
    span {
      display: block;
      height: 3px;
      background: #fff;
    }
    button > span {
      margin: 4px;
      background: #fff6;
    }
  `,
})
export class HotelHero {
  protected readonly show = new CrossDissolve(SCENES, {
    interval: (scene) => (scene.poster ? 'ended' : 5000),
    transitionDuration: 1200,
  }).animate();
}
