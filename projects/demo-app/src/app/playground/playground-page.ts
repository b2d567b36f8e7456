import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  signal,
  viewChild,
} from '@angular/core';
import { DissolveSlideshow, provideDissolve, withBlurredFill } from 'dissolve-lib';
import { adoptFields } from '../adopt-fields';
import { EventLog } from '../event-log';
import { picturesFrom } from '../pictures';
import { Source } from '../source/source';
import {
  CHOICES,
  DEFAULTS,
  EFFECTS,
  type Name,
  NAMES,
  type Settings,
  toTemplate,
} from './settings';
import { slowDownPictures } from './slow-network';

const PICTURES = picturesFrom('night');
const SLOW_DELAY = 6000;

@Component({
  selector: 'demo-playground-page',
  imports: [DissolveSlideshow, EventLog, Source],
  providers: [provideDissolve(withBlurredFill())],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './playground-page.html',
  styles: `
    .columns {
      grid-template-rows: auto 1fr;
    }
    .inputs {
      grid-row: span 2;
    }
    h2 {
      margin-top: 0;
    }
    small {
      color: var(--accent);
    }
  `,
})
export default class PlaygroundPage {
  protected readonly names = NAMES;
  protected readonly effects = EFFECTS;
  protected readonly choices = CHOICES;
  protected readonly settings = signal<Settings>({
    ...DEFAULTS,
    interval: 2000,
    kenBurns: true,
    indicators: true,
  });
  protected readonly count = signal(PICTURES.length);
  protected readonly slow = signal(false);
  protected readonly broken = signal(false);
  /** What is wrong with the number in a field, which then has not been taken. */
  protected readonly complaints = signal<Partial<Record<Name, string>>>({});
  protected readonly template = computed(() => toTemplate(this.settings()));

  /** Gives the slow picture a new URL on each lap, or the cache would make it quick. */
  private readonly lap = signal(0);
  private readonly slideshow = viewChild.required(DissolveSlideshow);
  private readonly log = viewChild.required(EventLog);

  protected readonly slides = computed(() =>
    PICTURES.slice(0, this.count()).map((slide, index) => {
      if (index === 1 && this.slow())
        return { ...slide, src: `${slide.src}?slow=${SLOW_DELAY}&lap=${this.lap()}` };
      return index === 3 && this.broken() ? { ...slide, src: 'pictures/missing.jpg' } : slide;
    }),
  );

  constructor() {
    adoptFields();
    effect((onCleanup) => {
      const subscription = this.slideshow().events$.subscribe((event) => {
        this.log().add(event);
        if (event.type === 'dissolveEnd' && event.from === 1) this.lap.update((lap) => lap + 1);
      });
      onCleanup(() => subscription.unsubscribe());
    });
  }

  protected set(name: Name, value: Settings[Name]): void {
    this.settings.update((settings) => ({ ...settings, [name]: value }));
  }

  protected setNumber(name: Name, field: HTMLInputElement): void {
    this.complaints.update((all) => ({ ...all, [name]: field.validationMessage }));
    if (field.validity.valid) this.set(name, field.valueAsNumber);
  }

  protected async setSlow(field: HTMLInputElement): Promise<void> {
    try {
      if (field.checked) await slowDownPictures();
      this.slow.set(field.checked);
    } catch {
      field.checked = false;
      this.log().note('The slow picture needs a service worker, which this browser refused.');
    }
  }
}
