import { Component, inject, signal } from '@angular/core';
import { type DissolveFeature, DissolvePictureRef } from 'dissolve-lib';

@Component({
  selector: 'app-notice',
  template: '{{ text() }}',
  styles: ':host { display: grid; place-items: center; height: 100%; background: #036 }',
})
export class Notice {
  readonly text = signal('');
  private readonly picture = inject(DissolvePictureRef);

  constructor() {
    this.picture.readyWhen(this.load());
  }

  private async load(): Promise<void> {
    const response = await fetch(this.picture.slide().src, { signal: this.picture.signal });
    if (!response.ok) throw new Error(response.statusText);
    this.text.set(await response.text());
  }
}

/** Lets text files stand among the pictures. */
export function withNotices(): DissolveFeature {
  return {
    feature: 'notices',
    contentFor: (picture) => /\.txt($|\?)/.test(picture.slide().src) && Notice,
  };
}
