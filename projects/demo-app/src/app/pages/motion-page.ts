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
    <h2>A panel that opens and collapses</h2>
    <div class="columns"><demo-panel /><demo-source name="panel.ts" /></div>
    <h2>A staggered group, awaited</h2>
    <div class="columns"><demo-stagger /><demo-source name="stagger.ts" /></div>
  </div>`,
})
export default class MotionPage {}
