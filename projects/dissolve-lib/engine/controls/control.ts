import { type AfterViewChecked, Directive, effect, ElementRef, inject } from '@angular/core';
import { DISSOLVE_LABELS } from 'dissolve-lib/core';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { type Carousel, CAROUSEL } from 'dissolve-lib/engine/interaction';
import { type Attributes, labelFor, setDefaultAttributes } from './default-attributes';

/** The closest carousel or slideshow. Call it in an injection context. */
export function injectCarousel(): Carousel {
  const carousel = inject(CAROUSEL, { optional: true });
  if (carousel) return carousel;
  throw new Error(
    'dissolve-lib: a carousel control must be inside a <dissolve-slideshow>, or an element with ' +
      '[dissolveCarousel]="show". Add that, and import DISSOLVE_CAROUSEL.',
  );
}

/** The base class of the buttons and the dots. It keeps their names and states up to date. */
@Directive()
export abstract class Control implements AfterViewChecked {
  /** @internal */
  protected readonly carousel = injectCarousel();
  /** @internal */
  protected readonly element: HTMLElement = inject(ElementRef).nativeElement;
  /** @internal */
  protected readonly labels = inject(DISSOLVE_LABELS);

  constructor() {
    effect(() => this.ngAfterViewChecked());
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnUnlessButton(this.element);
  }

  /** The app may have changed its own attributes, or the words inside. */
  ngAfterViewChecked(): void {
    setDefaultAttributes(this.element, this.attributes(this.carousel.controller()));
  }

  /** @internal */
  protected abstract attributes(controller: ControllerApi | undefined): Attributes;

  /** @internal */
  protected nameUnlessWorded(name: string): string | null {
    return Array.from(this.element.childNodes).some(hasWords) ? null : labelFor(this.element, name);
  }
}

/** A sign such as `›` and a number are no words. It reads no styles, so it works on a server too. */
function hasWords(node: Node): boolean {
  if (node.nodeType === node.TEXT_NODE) return /\p{L}/u.test(node.nodeValue!);
  const read = (name: string): string | null | undefined => (node as Element).getAttribute?.(name);
  if (read('aria-hidden') === 'true') return false;
  return !!(read('aria-label') || read('alt')) || Array.from(node.childNodes).some(hasWords);
}

/** For development builds. A custom element may render a button itself. */
function warnUnlessButton(element: Element): void {
  const { localName } = element;
  if (element.getAttribute('type') !== 'button' || /^(button|input)$|-/.test(localName)) return;
  console.warn(
    `dissolve-lib: a carousel control is on a <${localName}>, which a keyboard cannot press. ` +
      'Put it on a <button>.',
  );
}
