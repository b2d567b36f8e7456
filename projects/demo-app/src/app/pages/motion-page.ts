import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Panel } from '../examples/panel';
import { Stagger } from '../examples/stagger';
import { Source } from '../source/source';

@Component({
  selector: 'demo-motion-page',
  imports: [Panel, Stagger, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div class="page">
    <h1>Motion</h1>
    <p class="lead">Helpers that run CSS animations and tell you when they are over.</p>
    <div class="columns">
      <section>
        <h2>A panel that opens and collapses</h2>
        <demo-panel />
        <demo-source name="panel.ts" />
      </section>
      <section>
        <h2>A staggered group, awaited</h2>
        <demo-stagger />
        <demo-source name="stagger.ts" />
      </section>
    </div>
  </div>`,
  styles: `
    section {
      min-width: 0;
    }
    demo-panel,
    demo-stagger {
      display: block;
      min-height: 9rem;
      margin-bottom: 1rem;
    }
  `,
})
export default class MotionPage {}
