import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { DissolveSlideshow, provideDissolve, withBlurredFill } from 'dissolve-lib';
import { adoptFields } from '../adopt-fields';
import { EventLog } from '../event-log';
import { picturesFrom } from '../pictures';
import { Source } from '../source/source';
import { fromQuery, mostOf, type State, toQuery } from './query';
import { CHOICES, EFFECTS, type Name, NAMES, toTemplate } from './settings';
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
  private readonly router = inject(Router);
  private readonly query = toSignal(inject(ActivatedRoute).queryParams, { requireSync: true });
  private readonly linked = computed(() => fromQuery(this.query()));

  protected readonly names = NAMES;
  protected readonly effects = EFFECTS;
  protected readonly choices = CHOICES;
  protected readonly mostOf = mostOf;
  /** A change shows at once, before the router has put it into the URL. */
  protected readonly state = linkedSignal(() => this.linked().state);
  /** What is wrong with the number in a field, which then has not been taken. */
  protected readonly complaints = signal<Partial<Record<Name, string>>>({});
  protected readonly refusal = computed(() => {
    const names = this.linked().refused.join(', ');
    return names && `The address has a wrong value for ${names}. That is left out.`;
  });
  protected readonly template = computed(() => toTemplate(this.state()));

  /** Gives the slow picture a new URL on each lap, or the cache would make it quick. */
  private readonly lap = signal(0);
  private readonly canSlowDown = signal(false);
  private readonly slideshow = viewChild.required(DissolveSlideshow);
  private readonly log = viewChild.required(EventLog);

  protected readonly slides = computed(() => {
    const { slides, slow, broken } = this.state();
    return PICTURES.slice(0, slides).map((slide, index) => {
      if (index === 1 && slow && this.canSlowDown())
        return { ...slide, src: `${slide.src}?slow=${SLOW_DELAY}&lap=${this.lap()}` };
      return index === 3 && broken ? { ...slide, src: 'pictures/missing.jpg' } : slide;
    });
  });

  constructor() {
    adoptFields();
    effect((onCleanup) => {
      const subscription = this.slideshow().events$.subscribe((event) => {
        this.log().add(event);
        if (event.type === 'dissolveEnd' && event.from === 1) this.lap.update((lap) => lap + 1);
      });
      onCleanup(() => subscription.unsubscribe());
    });
    const isSlow = computed(() => this.state().slow);
    afterRenderEffect(() => {
      if (isSlow()) this.slowDown();
    });
  }

  protected set<K extends keyof State>(name: K, value: State[K]): void {
    if (value === this.state()[name]) return;
    this.state.update((state) => ({ ...state, [name]: value }));
    this.router.navigate([], { queryParams: toQuery(this.state()), replaceUrl: true });
  }

  protected setNumber(name: Name, field: HTMLInputElement): void {
    this.complaints.update((all) => ({ ...all, [name]: field.validationMessage }));
    if (field.validity.valid) this.set(name, field.valueAsNumber);
  }

  private async slowDown(): Promise<void> {
    try {
      await slowDownPictures();
      this.canSlowDown.set(true);
    } catch {
      this.set('slow', false);
      this.log().note('The slow picture needs a service worker, which this browser refused.');
    }
  }
}
