import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DISSOLVE_CAROUSEL, SequenceDissolve } from 'dissolve-lib';

const TOPICS = [
  { name: 'Sleep', text: 'Twelve rooms, each with a stove and a window that faces north.' },
  { name: 'Eat', text: 'Supper is at seven, at one long table. The bread is from this morning.' },
  { name: 'Walk', text: 'Four marked paths start at the door. We lend boots and a map.' },
];

@Component({
  selector: 'app-tabs',
  imports: [DISSOLVE_CAROUSEL],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section
      [dissolveCarousel]="show"
      aria-label="Your stay"
      class="rounded-xl bg-slate-900 p-4 text-white"
    >
      <div class="flex gap-2">
        <div dissolveDots role="tablist" aria-label="Topics" class="flex grow gap-2">
          @for (topic of show.items(); track $index) {
            <button
              [dissolveDot]="$index"
              role="tab"
              [id]="'topic-' + $index"
              aria-controls="topic"
              class="group flex-1 cursor-pointer border-0 bg-transparent p-0 text-start text-slate-400 data-current:text-white"
            >
              {{ topic.name }}
              <span class="mt-1 block h-0.5 bg-slate-700">
                <span
                  dissolveProgressBar
                  class="hidden h-full bg-amber-300 group-data-current:block"
                ></span>
              </span>
            </button>
          }
        </div>
        <button
          dissolveToggle
          class="w-18 cursor-pointer rounded-lg border-0 bg-slate-700 px-0 py-2"
        >
          {{ show.isPaused() ? 'Play' : 'Pause' }}
        </button>
      </div>
      <div
        [dissolveTracks]="show"
        role="tabpanel"
        id="topic"
        tabindex="0"
        [attr.aria-labelledby]="'topic-' + show.currentIndex()"
        class="mt-6"
      >
        @for (item of show.tracks; track item.track) {
          <p class="m-0 text-2xl" [class]="item.klass">{{ item.data.text }}</p>
        }
      </div>
    </section>
  `,
})
export class Tabs {
  protected readonly show = new SequenceDissolve(TOPICS, {
    interval: 5000,
    transitionDuration: 250,
  }).animate();
}
