import { ChangeDetectionStrategy, Component } from '@angular/core';
import { LiveFigure } from '../examples/live-figure';
import { NowPlaying } from '../examples/now-playing';
import { ProductPicker } from '../examples/product-picker';
import { Source } from '../source/source';

@Component({
  selector: 'demo-swap-page',
  imports: [LiveFigure, NowPlaying, ProductPicker, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div class="page">
    <h1>Swap</h1>
    <p class="lead">Any value, dissolved whenever it changes. Press as fast as you like.</p>
    <h2>A product picker</h2>
    <div class="columns"><demo-product-picker /><demo-source name="product-picker.ts" /></div>
    <h2>In a line of text</h2>
    <div class="columns"><demo-now-playing /><demo-source name="now-playing.ts" /></div>
    <h2>A live figure</h2>
    <div class="columns"><demo-live-figure /><demo-source name="live-figure.ts" /></div>
  </div>`,
})
export default class SwapPage {}
