import { AsyncPipe, NgClass, NgOptimizedImage } from '@angular/common';
import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { CrossDissolve, DissolveTracks, KenBurns, SequenceDissolve } from 'dissolve-lib';
import { lab } from './lab';

@Component({
  selector: 'lab-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.ShadowDom,
  template: '<img [src]="src()" alt="" />',
  styles: 'img { display: block; width: 100%; height: 100% }',
})
export class Card {
  readonly src = input.required<string>();
}

@Component({
  selector: 'lab-shadowed',
  imports: [DissolveTracks],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.ShadowDom,
  template: `
    <div [dissolveTracks]="show()">
      @for (item of show().tracks; track item.track) {
        <img [class]="item.klass" [src]="item.data.src" alt="" />
      }
    </div>
  `,
  styles: 'img { width: 100%; height: 100vh }',
})
export class Shadowed {
  readonly show = input.required<CrossDissolve>();
}

/** A service in a box, in markup of many kinds. It has no stylesheet: a box needs none. */
@Component({
  selector: 'lab-tracks',
  imports: [AsyncPipe, Card, DissolveTracks, KenBurns, NgClass, NgOptimizedImage, Shadowed],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './tracks-page.html',
  styleUrl: './tracks-page.css',
  encapsulation: ViewEncapsulation.None,
})
export class TracksPage {
  protected readonly inputs = signal<any>({});

  constructor() {
    const app = inject(ApplicationRef);
    lab.set = (changes: any) => {
      this.inputs.update((before) => ({ ...before, ...changes }));
      app.tick();
    };
    lab.show = () => this.inputs().show;
    lab.make = ({ items, sequence, ...options }: any) => {
      const show = new (sequence ? SequenceDissolve : CrossDissolve)(items, options);
      show.events$.subscribe((event) => lab.events.push({ ...event, time: performance.now() }));
      return show.animate();
    };
  }
}

@Component({
  selector: 'lab-served-tracks',
  imports: [DissolveTracks, KenBurns],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="box" [dissolveTracks]="show">
      @for (item of show.tracks; track item.track) {
        <figure [class]="item.klass">
          <img kenBurns [src]="'/test/' + item.data + '.jpg'" alt="" />
          <figcaption>{{ item.data }}</figcaption>
        </figure>
      }
    </div>
  `,
})
export class ServedTracksPage {
  private readonly data = inject(ActivatedRoute).snapshot.data;
  protected readonly show = new CrossDissolve(['ff0000', '00ff00', '0000ff'], {
    interval: this.data['interval'] ?? 600,
    transitionDuration: 500,
  }).animate();

  constructor() {
    if (this.data['start']) this.show.goTo(this.data['start']);
    this.show.events$.subscribe((event) => lab.events.push(event));
  }
}
