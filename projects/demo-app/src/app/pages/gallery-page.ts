import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Gallery } from '../examples/gallery';
import { Tips } from '../examples/tips';
import { Source } from '../source/source';

@Component({
  selector: 'demo-gallery-page',
  imports: [Gallery, Tips, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div class="page">
    <h1>Gallery</h1>
    <p class="lead">
      Controls, captions and thumbnails, with no CSS of your own. Drag a slide, and it follows.
    </p>
    <div class="columns"><demo-gallery /><demo-source name="gallery.ts" /></div>
    <h2>Text only</h2>
    <p class="lead">A template makes a slide out of anything.</p>
    <div class="columns"><demo-tips /><demo-source name="tips.ts" /></div>
  </div>`,
})
export default class GalleryPage {}
