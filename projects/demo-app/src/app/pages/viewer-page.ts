import { ChangeDetectionStrategy, Component } from '@angular/core';
import { CloseUp } from '../examples/close-up';
import { Lightbox } from '../examples/lightbox';
import { Source } from '../source/source';

@Component({
  selector: 'demo-viewer-page',
  imports: [CloseUp, Lightbox, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div class="page">
    <h1>Viewer and zoom</h1>
    <p class="lead">
      Press a picture. Pinch or double-click it, swipe on, and close it by a drag down or with Back.
    </p>
    <div class="columns"><demo-lightbox /><demo-source name="lightbox.ts" /></div>
    <h2>Zoom in a slideshow</h2>
    <div class="columns"><demo-close-up /><demo-source name="close-up.ts" /></div>
  </div>`,
})
export default class ViewerPage {}
