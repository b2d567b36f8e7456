// Each part of the library, in the surroundings that an app may give it.
import { NgTemplateOutlet } from '@angular/common';
import {
  ApplicationRef,
  Component,
  inject,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { CrossDissolve, CssCarousel, DissolveSlideshow, KenBurns } from 'dissolve-lib';
import { lab } from './lab';

const setting = signal<any>({});

@Component({
  selector: 'lab-part',
  imports: [CssCarousel, DissolveSlideshow, KenBurns],
  styles: `
    .frame {
      position: relative;
      height: 100vh;
      overflow: hidden;
    }
    .track {
      position: absolute;
      inset: 0;
    }
  `,
  template: `
    @let it = setting();
    @switch (it.part) {
      @case ('slideshow') {
        <dissolve-slideshow
          id="part"
          [class]="it.class"
          [slides]="it.slides"
          [interval]="it.interval"
          [transitionDuration]="it.transitionDuration"
          [kenBurns]="it.kenBurns"
          [effect]="it.effect"
          indicators
          (dissolveStart)="events.push($event)"
          (dissolveEnd)="events.push($event)"
        >
          <b id="over" [class]="it.class">Over</b>
        </dissolve-slideshow>
      }
      @case ('carousel') {
        <css-carousel
          id="part"
          [class]="it.class"
          [slides]="it.slides"
          interval="600"
          transitionDuration="200"
          order="loop"
        />
      }
      @case ('kenBurns') {
        <div class="frame">
          <a href="#">
            <picture>
              <source media="(orientation: portrait)" [attr.srcset]="it.portrait" />
              <img
                id="part"
                [class]="it.class"
                [kenBurns]="it.kenBurns ?? true"
                [src]="it.slides[0]"
                alt="A link"
              />
            </picture>
          </a>
        </div>
      }
      @case ('services') {
        <div id="part" class="frame">
          @for (item of [cross.itemB, cross.itemA]; track item.track) {
            <img class="track" [class]="item.klass" [attr.src]="item.data" alt="" />
          }
        </div>
      }
    }
  `,
})
class Part {
  protected readonly setting = setting;
  protected readonly events = lab.events;
  protected readonly cross = (lab.cross = new CrossDissolve<string>([]));
  private readonly slideshow = viewChild(DissolveSlideshow);

  constructor() {
    lab.show = this.slideshow;
  }
}

@Component({
  selector: 'lab-shadow',
  imports: [Part],
  template: '<lab-part />',
  styleUrl: '../../projects/dissolve-lib/css/styles.css',
  styles: '@layer utilities { .half { width: 50% } }',
  encapsulation: ViewEncapsulation.ShadowDom,
})
class Shadow {}

@Component({
  selector: 'lab-setting',
  imports: [NgTemplateOutlet, Part, Shadow],
  styles: `
    .slow-exit {
      animation: exit 1000s;
    }
    @keyframes exit {
      to {
        color: red;
      }
    }
  `,
  template: `
    <ng-template #part><lab-part /></ng-template>
    @switch (setting().within) {
      @case ('dialog') {
        <dialog open><ng-container [ngTemplateOutlet]="part" /></dialog>
      }
      @case ('shadow') {
        <lab-shadow />
      }
      @case ('leaving') {
        <div animate.leave="slow-exit"><lab-part /></div>
      }
      @case ('page') {
        <div [style]="setting().parent"><lab-part /></div>
      }
    }
  `,
})
export class SettingPage {
  protected readonly setting = setting;

  constructor() {
    const app = inject(ApplicationRef);
    lab.set = (changes: any) => {
      setting.update((before) => ({ within: 'page', ...before, ...changes }));
      app.tick();
    };
  }
}
