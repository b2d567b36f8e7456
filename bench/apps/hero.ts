import { Component, inject, InjectionToken } from '@angular/core';
import { CrossDissolve, type DissolveOptions, DissolveTracks } from 'dissolve-lib';

export const SHOW = new InjectionToken<{ urls: string[]; options: DissolveOptions }>('');

@Component({
  selector: 'app-hero',
  imports: [DissolveTracks],
  template: `
    <div [dissolveTracks]="show">
      @for (item of show.tracks; track item.track) {
        <img [class]="item.klass" [src]="item.data" alt="" />
      }
    </div>
  `,
})
export class Hero {
  readonly show = new CrossDissolve(inject(SHOW).urls, inject(SHOW).options).animate();
}
