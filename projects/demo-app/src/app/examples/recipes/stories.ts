import { ChangeDetectionStrategy, Component, type OnDestroy, signal } from '@angular/core';
import { CrossDissolve, DISSOLVE_CAROUSEL, type Slide } from 'dissolve-lib';

const STORIES: Slide[] = [
  { src: 'pictures/moonrise.jpg', alt: 'A full moon over dark hills' },
  { src: 'pictures/night-phone.jpg', alt: 'Stars over a valley' },
  { src: 'pictures/dawn-phone.jpg', alt: 'The sun rising' },
];

@Component({
  selector: 'app-stories',
  imports: [DISSOLVE_CAROUSEL],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button type="button" (click)="open(dialog)">Watch last night's stories</button>
    <dialog #dialog aria-label="Stories" (close)="stop()">
      <!-- With the focus on it, the arrow keys work at once. -->
      <section
        [dissolveCarousel]="stories()"
        aria-label="Last night"
        pauseOnHover="false"
        autofocus
      >
        @if (stories(); as show) {
          <header>
            <div dissolveDots>
              @for (story of show.items(); track $index) {
                <button [dissolveDot]="$index">
                  <span><span dissolveProgressBar></span></span>
                </button>
              }
            </div>
            <button dissolveToggle>{{ show.isPaused() ? 'Play' : 'Pause' }}</button>
            <button type="button" (click)="dialog.close()">Close</button>
          </header>
          <!-- A press that has become a hold is no tap. -->
          <div class="taps" [class.held]="show.holds().includes('drag')">
            <button dissolvePrevious></button>
            <button dissolveNext></button>
          </div>
          <div class="pictures" [dissolveTracks]="show">
            @for (item of show.tracks; track item.track) {
              <img [class]="item.klass" [src]="item.data.src" [alt]="item.data.alt" />
            }
          </div>
        }
      </section>
    </dialog>
  `,
  styles: `
    dialog {
      max-width: none;
      max-height: none;
      padding: 0;
      border: 0;
      color: #fff;
      background: #111;
    }
    dialog::backdrop {
      background: #000d;
    }
    section {
      position: relative;
      width: min(100vw, 60dvh);
      height: 100dvh;
      outline: 0;
      user-select: none;
    }
    .pictures,
    img {
      width: 100%;
      height: 100%;
      object-fit: cover;
      pointer-events: none;
    }
    header {
      position: absolute;
      inset: 0 0 auto;
      z-index: 2;
      padding: 0 6px 2rem;
      text-align: end;
      background: linear-gradient(#0009 4rem, #0000);
    }
    dialog button {
      min-height: 44px;
      padding: 0 12px;
      border: 0;
      font: inherit;
      color: #fff;
      background: none;
      -webkit-tap-highlight-color: transparent;
    }
    [dissolveDots] {
      display: flex;
    }
    [dissolveDots] button {
      flex: 1;
      min-height: 24px;
      padding: 0 2px;
    }
    span {
      display: block;
      height: 3px;
      background: #fff;
    }
    button > span {
      background: #fff6;
    }
    .taps {
      position: absolute;
      inset: 0;
      z-index: 1;
      display: grid;
      grid-template-columns: 1fr 2fr;
    }
    .taps button {
      outline-offset: -3px;
    }
    .held button {
      pointer-events: none;
    }
  `,
})
export class Stories implements OnDestroy {
  protected readonly stories = signal<CrossDissolve<Slide> | undefined>(undefined);

  ngOnDestroy(): void {
    this.stop();
  }

  protected open(dialog: HTMLDialogElement): void {
    const show = new CrossDissolve(STORIES, {
      interval: 4000,
      transitionDuration: 250,
      order: 'once',
      waitOnLast: true,
    });
    show.events$.subscribe(({ type }) => type === 'finished' && dialog.close());
    this.stories.set(show.animate());
    dialog.showModal();
  }

  protected stop(): void {
    this.stories()?.destroy();
    this.stories.set(undefined);
  }
}
