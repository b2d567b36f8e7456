import { Directive, inject, input, signal, TemplateRef } from '@angular/core';
import { watchUse } from 'dissolve-lib/engine/interaction';
import { LookAhead } from 'dissolve-lib/engine/layers';
import type { DissolveSlideRef } from 'dissolve-lib/core';
import { SLIDE_TEMPLATE, type SlideTemplate } from '../slide-template';
import { TemplateLayer } from './template-layer';

/** What a slide's template can read. */
export interface DissolveSlideContext<T> {
  /** The item of `slides`. */
  readonly $implicit: T;
  /** Its index in `slides`. */
  readonly index: number;
  /** The length of `slides`. */
  readonly count: number;
  /** Whether it is the visible or incoming slide. */
  readonly active: boolean;
  /** For content that controls its own loading or timing. */
  readonly slide: DissolveSlideRef;
}

/** Marks the template of a slideshow's slides. */
@Directive({
  selector: 'ng-template[dissolveSlide]',
  providers: [{ provide: SLIDE_TEMPLATE, useFactory: slideTemplate }],
})
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped templates must compile
export class DissolveSlide<T = any> {
  /** Bind the list of slides here too, and the template's item has their type. */
  readonly dissolveSlide = input<readonly T[] | '' | null>();

  /** The template itself. */
  readonly template = inject<TemplateRef<DissolveSlideContext<T>>>(TemplateRef);

  static ngTemplateContextGuard<T>(
    _directive: DissolveSlide<T>,
    _context: unknown,
  ): _context is DissolveSlideContext<T> {
    return true;
  }
}

function slideTemplate(): SlideTemplate {
  const lookAhead = new LookAhead();
  const history = { failedBackgrounds: new Set<string>(), hasHadClip: signal(false) };
  return {
    template: inject(TemplateRef),
    hasHadClip: history.hasHadClip,
    createLayer: (host, item) => new TemplateLayer(host, item, history),
    limitViews({ dismissed, leaving, shown, next }, player, isDragging) {
      const visible = [dismissed, leaving, shown].map((layer) => layer?.appView);
      return lookAhead.limitViews(player, visible, next?.appView, isDragging);
    },
    watchUse,
  };
}
