import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { DissolveSwap, DissolveValue } from 'dissolve-lib';
import { lab } from './lab';
import { Markup } from './markup';

/** One swap, whose `kind` picks its markup; or as many as there are `rows`. */
@Component({
  selector: 'lab-swap',
  imports: [DissolveSwap, DissolveValue, Markup],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let it = inputs();
    @if (it.kind) {
      <div [animate.leave]="it.exit ?? ''">
        <span id="before">{{ it.inline ? 'Before' : '' }}</span>
        <dissolve-swap
          [class]="it.class"
          [style]="it.style"
          [effect]="it.effect"
          [transitionDuration]="it.transitionDuration"
          [easing]="it.easing"
          [loadTimeout]="it.loadTimeout"
          [inline]="it.inline"
          [attr.aria-live]="it.live"
          (dissolveStart)="events.push($event)"
          (dissolveEnd)="events.push($event)"
        >
          <ng-container *dissolve="it.value as value">
            @switch (it.kind) {
              @case ('picture') {
                <img [src]="value" alt="" />
              }
              @case ('box') {
                <a href="#" class="tile" [style]="value">&nbsp;</a>
              }
              @case ('markup') {
                <div [labMarkup]="value"></div>
              }
              @case ('text') {
                <b>{{ value }}</b>
              }
            }
          </ng-container>
        </dissolve-swap>
        <span id="after">After</span>
      </div>
    }
    @for (row of it.rows; track $index) {
      <dissolve-swap inline (dissolveEnd)="events.push($event)">
        <span *dissolve="row; let value">
          {{ value }}
          @if (it.icons) {
            <img [src]="'/test/ff0000.jpg?size=8x8&n=' + value" class="icon" alt="" />
          }
        </span>
      </dissolve-swap>
    }
  `,
  styles: `
    img:not(.icon),
    .tile {
      display: block;
      width: 100%;
      height: 270px;
    }
  `,
})
export class SwapPage {
  protected readonly inputs = signal<any>({});
  protected readonly events = lab.events;
  private readonly swap = viewChild(DissolveSwap);

  constructor() {
    const app = inject(ApplicationRef);
    lab.show = this.swap;
    lab.set = (changes: any) => {
      this.inputs.update((before) => ({ ...before, ...changes }));
      app.tick();
    };
  }
}

@Component({
  selector: 'lab-served-swap',
  imports: [DissolveSwap, DissolveValue],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p>
      Now playing:
      <dissolve-swap inline (dissolveEnd)="events.push($event)"
        ><b *dissolve="title(); let text">{{ text }}</b></dissolve-swap
      >
    </p>
  `,
})
export class ServedSwapPage {
  protected readonly title = (lab.title = signal('First'));
  protected readonly events = lab.events;
}
