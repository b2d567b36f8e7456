import { ChangeDetectionStrategy, Component, effect, signal, viewChild } from '@angular/core';
import { KenBurns } from 'dissolve-lib';
import { lab } from './lab';

@Component({
  selector: 'lab-ken-burns',
  imports: [KenBurns],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let it = subject();
    <div class="box">
      @switch (it.kind) {
        @case ('img') {
          <img [kenBurns]="it.options" [src]="it.src" alt="" />
        }
        @case ('picture') {
          <picture>
            <source [srcset]="it.src" />
            <img [kenBurns]="it.options" alt="" />
          </picture>
        }
        @case ('video') {
          <video [kenBurns]="it.options" [srcObject]="it.stream" [muted]="true" autoplay></video>
        }
        @case ('div') {
          <div [kenBurns]="it.options" [style.background]="'url(' + it.src + ') 0 / cover'"></div>
        }
      }
    </div>
  `,
})
export class KenBurnsPage {
  protected readonly subject = signal<any>({});
  private readonly directive = viewChild(KenBurns);

  constructor() {
    Object.assign(lab, { subject: this.subject, directive: this.directive });
    effect(() => this.directive()?.events$.subscribe((event) => lab.events.push(event)));
  }
}
