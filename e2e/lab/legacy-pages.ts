// The way that users of css-dissolve-animation-angular write their components.
import { NgClass, NgStyle } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { CrossDissolve, SequenceDissolve } from 'dissolve-lib';
import { lab } from './lab';

const PHOTOS = '/test/photos.json';
const TIMES = { interval: 400, transitionDuration: 500 };

function rotateHeadlines() {
  const headlines = ['One', 'Two', 'Three'].map((text) => ({ text, url: `#${text}` }));
  return new SequenceDissolve(headlines, {
    staticKlasses: 'headline',
    interval: 600,
    transitionDuration: 500 / 0.96,
    fadeInOverride: 'headline-in',
    fadeOutOverride: 'headline-out',
  }).animate();
}

/** Needs zone.js, since it assigns a plain field in a callback. */
@Component({
  selector: 'lab-legacy',
  imports: [NgClass, NgStyle],
  templateUrl: './legacy.html',
  styleUrls: ['../../projects/dissolve-lib/css/styles.css', './legacy.css'],
})
export class LegacyPage {
  cross!: CrossDissolve;
  headlines = rotateHeadlines();

  constructor() {
    inject(HttpClient)
      .get<any[]>(PHOTOS)
      .subscribe((photos) => {
        this.cross = new CrossDissolve(photos, { staticKlasses: 'bg', ...TIMES });
        this.cross.animate();
        this.cross.events$.subscribe((event) => lab.events.push(event));
      });
  }
}

@Component({
  selector: 'lab-field',
  imports: [NgClass, NgStyle],
  templateUrl: './legacy.html',
  styleUrls: ['../../projects/dissolve-lib/css/styles.css', './legacy.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldPage {
  cross = new CrossDissolve<any>([], { staticKlasses: 'bg', ...TIMES });
  headlines = rotateHeadlines();

  constructor() {
    this.cross.events$.subscribe((event) => lab.events.push(event));
    inject(HttpClient)
      .get<any[]>(PHOTOS)
      .subscribe((photos) => this.cross.animate(photos));
  }
}
