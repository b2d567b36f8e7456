import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
} from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import {
  asSlide,
  CrossDissolve,
  DISSOLVE_CAROUSEL,
  DissolveThumbnails,
  KenBurns,
  SequenceDissolve,
} from 'dissolve-lib';
import { lab } from './lab';
import { Markup } from './markup';

const COLOURS = ['ff0000', '00ff00', '0000ff', 'ffffff', 'ffff00'];

/** The twin of `slideshow-page.ts`: it takes the same inputs, and plays them with a service. */
@Component({
  selector: 'lab-own-carousel',
  imports: [DISSOLVE_CAROUSEL, DissolveThumbnails, KenBurns, Markup],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button id="before">Before</button>
    @if (service(); as show) {
      <section
        [dissolveCarousel]="show"
        [attr.aria-label]="inputs().label ?? 'Slideshow'"
        [pauseOnHover]="inputs().pauseOnHover ?? true"
        [style]="inputs().style"
      >
        <div class="controls">
          @if (inputs().controls !== false) {
            <button dissolveToggle>⏯</button>
            @if (show.items().length > 1) {
              <button dissolvePrevious>‹</button>
              <button dissolveNext>›</button>
            }
          }
          @if (inputs().indicators && show.items().length > 1) {
            <div dissolveDots>
              @for (slide of show.items(); track $index) {
                <button [dissolveDot]="$index"><i dissolveProgressBar></i></button>
              }
            </div>
          }
        </div>
        <div [dissolveTracks]="show">
          @for (track of show.tracks; track track.track) {
            @let item = track.data;
            @if (template()) {
              <div
                [class]="track.klass"
                [attr.data-shown]="track.state === 'show' || null"
                [attr.data-index]="track.index"
              >
                @switch (template()) {
                  @case ('text') {
                    <p class="text">{{ item }}</p>
                  }
                  @case ('links') {
                    <a class="link" [href]="'#' + item" (click)="click($event, item)">{{ item }}</a>
                    <input [attr.aria-label]="item" value="abc" />
                  }
                  @case ('tile') {
                    <div class="tile" [class]="item.class" [style]="item.style">
                      {{ item.text }}
                    </div>
                  }
                  @case ('markup') {
                    @for (markup of [item]; track $index + markup) {
                      <div [labMarkup]="markup"></div>
                    }
                  }
                  @case ('scroller') {
                    <div class="scroller" tabindex="0">
                      <p class="text">{{ item }}</p>
                    </div>
                  }
                }
              </div>
            } @else {
              @let slide = asSlide(item);
              <figure
                [class]="track.klass"
                [attr.data-shown]="track.state === 'show' || null"
                [attr.data-index]="track.index"
              >
                <img
                  [kenBurns]="inputs().kenBurns ?? false"
                  [src]="slide.src"
                  [alt]="slide.alt ?? ''"
                />
                @if (slide.caption) {
                  <figcaption>{{ slide.caption }}</figcaption>
                }
              </figure>
            }
          }
        </div>
      </section>
      @if (inputs().thumbnails) {
        <dissolve-thumbnails [for]="show" />
      }
    }
    <button id="after">After</button>
    <div id="tail"></div>
  `,
  styleUrl: './carousel-page.css',
})
export class OwnCarouselPage {
  protected readonly inputs = signal<any>({});
  protected readonly template = computed(() => this.inputs().template);
  protected readonly service = signal<CrossDissolve | SequenceDissolve | undefined>(undefined);
  protected readonly asSlide = asSlide;

  constructor() {
    const app = inject(ApplicationRef);
    lab.clicks = [];
    lab.show = this.service;
    lab.mount = (inputs: any) => {
      this.inputs.set(inputs ?? {});
      if (inputs) this.play(inputs);
      else this.service.set(undefined);
      app.tick();
    };
    lab.set = (inputs: any) => lab.mount({ ...this.inputs(), ...inputs });
  }

  protected click(event: Event, item: string) {
    event.preventDefault();
    lab.clicks.push(item);
  }

  private play({
    slides,
    effect,
    index,
    interval = 5000,
    transitionDuration = 1200,
    order,
    loadTimeout,
  }: any) {
    if (!this.service()) {
      const service = new (effect === 'sequence' ? SequenceDissolve : CrossDissolve)();
      service.events$.subscribe((event) => lab.events.push({ ...event, time: performance.now() }));
      this.service.set(service);
    }
    const options = { startIndex: index, interval, transitionDuration, order, loadTimeout };
    this.service()!.animate(slides, options);
  }
}

/** The twin of `HeroPage`, for a server. */
@Component({
  selector: 'lab-served-carousel',
  imports: [DISSOLVE_CAROUSEL],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section [dissolveCarousel]="show" aria-label="Colours" [index]="data['index']">
      <div class="controls">
        <button dissolveToggle>⏯</button>
        <button dissolvePrevious [attr.aria-label]="'Back'">‹</button>
        <button dissolveNext>›</button>
        <div dissolveDots>
          @for (slide of show.items(); track $index) {
            <button [dissolveDot]="$index"><i dissolveProgressBar></i></button>
          }
        </div>
      </div>
      <div [dissolveTracks]="show">
        @for (item of show.tracks; track item.track) {
          <figure [class]="item.klass"><img [src]="item.data" alt="" /></figure>
        }
      </div>
    </section>
  `,
  styleUrl: './carousel-page.css',
})
export class ServedCarouselPage {
  protected readonly data = inject(ActivatedRoute).snapshot.data;
  protected readonly show = new CrossDissolve(
    COLOURS.slice(0, this.data['count']).map((colour) => `/test/${colour}.jpg`),
    { interval: 2500, transitionDuration: 400, ...this.data['options'] },
  ).animate();

  constructor() {
    lab.show = () => this.show;
    this.show.events$.subscribe((event) => lab.events.push(event));
  }
}
