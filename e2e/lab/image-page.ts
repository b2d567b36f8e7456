import { ScrollingModule } from '@angular/cdk/scrolling';
import { NgTemplateOutlet } from '@angular/common';
import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { DissolveImage, DissolveSwap, DissolveValue } from 'dissolve-lib';
import { lab } from './lab';

/** `count` images with the same inputs, in the surroundings that `within` names. */
@Component({
  selector: 'lab-image',
  imports: [DissolveImage, NgTemplateOutlet, ScrollingModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  template: `
    @let it = inputs();
    <ng-template #image let-src>
      <dissolve-image
        [src]="src ?? it.src"
        [key]="it.keyed ? src : it.key"
        [alt]="it.alt"
        [width]="it.width"
        [height]="it.height"
        [fit]="it.fit"
        [placeholder]="it.placeholder"
        [fallback]="it.fallback"
        [priority]="it.priority"
        [transitionDuration]="it.transitionDuration"
        [style]="it.style"
        (imageLoad)="events.push({ type: 'imageLoad', src: $event.src })"
        (imageError)="events.push({ type: 'imageError', src: $event.src })"
        >AB</dissolve-image
      >
    </ng-template>
    @switch (it.within) {
      @case ('nothing') {}
      @case ('a virtual scroller') {
        <cdk-virtual-scroll-viewport itemSize="360" style="height: 360px">
          <div *cdkVirtualFor="let src of it.list">
            <ng-container *ngTemplateOutlet="image; context: { $implicit: src }" />
          </div>
        </cdk-virtual-scroll-viewport>
      }
      @case ('a table cell') {
        <table>
          <tr>
            <td><ng-container *ngTemplateOutlet="image" /></td>
            <td>{{ words }}</td>
          </tr>
        </table>
      }
      @default {
        <div id="round" [style]="it.round">
          @for (src of it.list ?? [undefined]; track $index) {
            <ng-container *ngTemplateOutlet="image; context: { $implicit: src }" />
          }
          @if (it.round) {
            <p>{{ words }}</p>
          }
        </div>
      }
    }
    <p id="below">Below</p>
  `,
})
export class ImagePage {
  protected readonly inputs = signal<any>({ within: 'nothing' });
  protected readonly events = lab.events;
  protected readonly words = 'Many words. '.repeat(80);

  constructor() {
    const app = inject(ApplicationRef);
    lab.set = (changes: any) => {
      this.inputs.update((before) => ({ ...before, within: undefined, ...changes }));
      app.tick();
    };
  }
}

/** It reads the app's signal directly, which has no value once the branch has gone. */
@Component({
  selector: 'lab-branches',
  imports: [DissolveImage, DissolveSwap, DissolveValue],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-swap id="if" (dissolveEnd)="events.push($event)">
      @if (user()) {
        <p *dissolve [style.background]="user().colour">{{ user().name }}</p>
      } @else {
        <p *dissolve style="background: #f00">Skeleton</p>
      }
    </dissolve-swap>
    <dissolve-swap id="defer">
      @defer (when user()) {
        <b *dissolve>Loaded</b>
      } @placeholder {
        <i *dissolve>Waiting</i>
      }
    </dissolve-swap>
    <dissolve-image
      src="/test/00ff00.jpg"
      placeholder="/test/ff0000.png?size=8x8"
      alt="Green"
      width="200"
      height="100"
      priority
    />
  `,
  styles: 'p { height: 160px; margin: 0 } dissolve-image { position: fixed; right: 0; bottom: 0 }',
})
export class BranchesPage {
  protected readonly user = (lab.user = signal<any>(undefined));
  protected readonly events = lab.events;
}
