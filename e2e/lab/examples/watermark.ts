import { Component, inject } from '@angular/core';
import { type DissolveFeature, DissolvePictureRef, type Slide } from 'dissolve-lib';

interface Credited extends Slide {
  readonly credit?: string;
}

@Component({
  selector: 'app-watermark',
  template: '© {{ picture.slide().credit }}',
  styles: ':host { position: absolute; top: 8px; left: 12px; color: #fffc }',
})
export class Watermark {
  readonly picture = inject<DissolvePictureRef<Credited>>(DissolvePictureRef);
}

export function withWatermark(): DissolveFeature {
  return {
    feature: 'watermark',
    viewFor: (picture) => 'credit' in picture.slide() && Watermark,
  };
}
