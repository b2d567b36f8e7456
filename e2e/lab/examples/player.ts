import { Component, effect, ElementRef, inject, input, viewChild } from '@angular/core';
import { DissolveSlideRef } from 'dissolve-lib';
import { Subject } from 'rxjs';

@Component({
  selector: 'app-player',
  // iOS loads nothing before play(). It says so by `suspend`, and `canplay` never comes.
  template: `
    <audio
      #player
      controls
      [src]="src()"
      (canplay)="ready.next()"
      (suspend)="ready.next()"
      (error)="ready.error($event); release()"
      (ended)="release(); slide.finish()"
    ></audio>
  `,
})
export class Player {
  readonly src = input.required<string>();
  readonly slide = inject(DissolveSlideRef);
  readonly ready = new Subject<void>();
  readonly release = this.slide.keep();
  private readonly player = viewChild.required<ElementRef<HTMLMediaElement>>('player');

  constructor() {
    this.slide.readyWhen(this.ready);
    effect(() => {
      const player = this.player().nativeElement;
      const inView = ['entering', 'shown'].includes(this.slide.state());
      const held = this.slide.holds().some((reason) => reason !== 'hover' && reason !== 'drag');
      if (!inView || held) player.pause();
      // A browser may refuse sound, and then the slide is timed like any other.
      else player.play().catch(({ name }) => name === 'NotAllowedError' && this.release());
    });
  }
}
