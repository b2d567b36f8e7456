import { afterNextRender, DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';
import { Subscription } from 'rxjs';
import { checkIndex, isShortcutOrHandled, listen, listenToAll } from 'dissolve-lib/util';
import { Gallery } from './gallery';

/** Opens one picture of the surrounding `dissolveGallery` when its element is pressed. */
@Directive({ selector: '[dissolveGalleryItem]', host: { 'aria-haspopup': 'dialog' } })
export class DissolveGalleryItem {
  /** The picture's index in the gallery's list. */
  readonly dissolveGalleryItem = input.required<number, number | string>({ transform: checkIndex });

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    const gallery = inject(Gallery, { optional: true });
    if (!gallery)
      throw new Error('dissolve-lib: each dissolveGalleryItem needs a [dissolveGallery] round it.');
    const item = { index: this.dissolveGalleryItem, element };
    const open = (event: MouseEvent | KeyboardEvent): void => {
      if (event.shiftKey || isShortcutOrHandled(event)) return;
      event.preventDefault();
      gallery.press(this.dissolveGalleryItem(), element);
    };
    const watch = new Subscription(() => gallery.items.delete(item));
    gallery.items.add(item);

    // Not a host listener, which would delay a press on a link until hydration.
    afterNextRender(() => {
      watch.add(listen(element, { click: open }));
      watch.add(listenToAll(element, ['pointerenter', 'focusin'], () => gallery.viewer.preload()));
      if (element.matches('a[href],button')) return;
      // Make any other element a button, for the keyboard and for screen readers.
      if (!element.hasAttribute('tabindex')) element.tabIndex = 0;
      if (!element.hasAttribute('role')) element.setAttribute('role', 'button');
      const isPress = ({ key, target }: KeyboardEvent): boolean =>
        target === element && (key === 'Enter' || key === ' ');
      watch.add(listen(element, { keydown: (event) => isPress(event) && open(event) }));
    });
    inject(DestroyRef).onDestroy(() => watch.unsubscribe());
  }
}
