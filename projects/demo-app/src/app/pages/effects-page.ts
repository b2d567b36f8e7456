import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { DissolveSlideshow } from 'dissolve-lib';
import { picturesFrom, withoutCaptions } from '../pictures';
import { DEFAULTS, EFFECTS, toTemplate } from '../playground/settings';
import { Source } from '../source/source';

@Component({
  selector: 'demo-effects-page',
  imports: [DissolveSlideshow, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div class="page">
    <h1>Effects</h1>
    <p class="lead">Press one to see it. Any keyframes of your own will do too.</p>
    <div class="columns">
      <dissolve-slideshow
        label="Effects"
        aspectRatio="4 / 3"
        controls="false"
        paused
        [slides]="slides"
        [effect]="effects[chosen()]"
        [transitionDuration]="duration()"
        [index]="presses() % slides.length"
      />
      <div>
        <div class="actions">
          @for (name of names; track name) {
            <button type="button" [attr.aria-pressed]="name === chosen()" (click)="play(name)">
              {{ name }}
            </button>
          }
        </div>
        <div class="fields">
          <label>
            <span>Duration: {{ duration() }} ms</span>
            <input
              #time
              type="range"
              min="200"
              max="4000"
              step="100"
              [value]="duration()"
              (input)="duration.set(+time.value)"
            />
          </label>
        </div>
        <demo-source name="Template" [code]="template()" />
      </div>
    </div>
  </div>`,
  styles: '.actions { margin-top: 0 }',
})
export default class EffectsPage {
  protected readonly slides = withoutCaptions(picturesFrom('glacier'));
  protected readonly effects = EFFECTS;
  protected readonly names = Object.keys(EFFECTS);
  protected readonly chosen = signal('cross');
  protected readonly duration = signal(DEFAULTS.transitionDuration);
  protected readonly presses = signal(0);
  protected readonly template = computed(() =>
    toTemplate({ ...DEFAULTS, effect: this.chosen(), transitionDuration: this.duration() }),
  );

  protected play(name: string): void {
    this.chosen.set(name);
    this.presses.update((count) => count + 1);
  }
}
