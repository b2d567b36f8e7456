import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Hero } from '../examples/hero';
import { Source } from '../source/source';

@Component({
  selector: 'demo-hero-page',
  imports: [Hero, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<demo-hero />
    <div class="page">
      <p class="lead">
        The first picture is in the prerendered HTML, already zooming. Phones get a crop of their
        own.
      </p>
      <demo-source name="hero.ts" />
    </div>`,
})
export default class HeroPage {}
