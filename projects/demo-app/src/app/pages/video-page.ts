import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MixedShow } from '../examples/mixed-show';
import { Source } from '../source/source';

@Component({
  selector: 'demo-video-page',
  imports: [MixedShow, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div class="page">
    <h1>Video</h1>
    <p class="lead">One provider, and clips mix with pictures: no black flash, no frozen frame.</p>
    <div class="columns"><demo-mixed-show /><demo-source name="mixed-show.ts" /></div>
  </div>`,
})
export default class VideoPage {}
