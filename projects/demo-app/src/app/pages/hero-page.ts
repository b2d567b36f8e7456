import { ChangeDetectionStrategy, Component } from '@angular/core';
import { HERO } from '../example-sources';
import { Hero } from '../examples/hero';
import { Source } from '../source';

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
      <demo-source name="hero.ts" [code]="sources.hero" />
    </div>`,
})
export default class HeroPage {
  protected readonly sources = { hero: HERO };
}
