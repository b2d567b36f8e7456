import { ChangeDetectionStrategy, Component } from '@angular/core';
import { EventLog } from '../event-log';
import { Backdrop } from '../examples/backdrop';
import { picturesFrom } from '../pictures';
import { Source } from '../source/source';

@Component({
  selector: 'demo-services-page',
  imports: [Backdrop, EventLog, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <demo-backdrop [photos]="photos" (happened)="log.add($event)" />
    <div class="page">
      <div class="columns">
        <div>
          <h1>Services</h1>
          <p class="lead">
            Above, a <code>CrossDissolve</code> plays the pictures and a
            <code>SequenceDissolve</code>
            the headlines, through elements of the page's own.
          </p>
        </div>
        <section>
          <h2>The pictures' <code>events$</code></h2>
          <demo-event-log #log />
        </section>
      </div>
      <demo-source name="backdrop.ts" />
    </div>
  `,
  styles: '.columns, h1, h2 { margin-top: 0 }',
})
export default class ServicesPage {
  protected readonly photos = picturesFrom('night');
}
