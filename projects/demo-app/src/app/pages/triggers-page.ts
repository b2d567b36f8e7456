import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Triggers } from '../examples/triggers';
import { Source } from '../source/source';

@Component({
  selector: 'demo-triggers-page',
  imports: [Triggers, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div class="page">
    <h1>Triggers</h1>
    <p class="lead">The three effects for apps that use <code>&#64;angular/animations</code>.</p>
    <div class="columns"><demo-triggers /><demo-source name="triggers.ts" /></div>
  </div>`,
})
export default class TriggersPage {}
