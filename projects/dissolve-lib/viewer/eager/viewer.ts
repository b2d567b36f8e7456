import { Directive, forwardRef, inject, Injectable } from '@angular/core';
import { adoptHistoryEntry, openDialog } from 'dissolve-lib/viewer/dialog';
import { type DialogCode, Gallery, ViewerOpener } from 'dissolve-lib/viewer/session';

/**
 * Opens pictures in a lightbox that fills the window. Import it from `dissolve-lib/viewer` to load
 * its code lazily.
 */
@Injectable({ providedIn: 'root' })
export class EagerViewer extends ViewerOpener {
  /** @internal */
  protected loadDialog(): Promise<DialogCode> {
    return Promise.resolve({ adoptHistoryEntry, openDialog });
  }
}

/** Opens the pictures of a list in the viewer, each from its `dissolveGalleryItem`. */
@Directive({
  selector: '[dissolveGallery]',
  exportAs: 'dissolveGallery',
  providers: [{ provide: Gallery, useExisting: forwardRef(() => DissolveGallery) }],
})
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare type takes any slides
export class DissolveGallery<T = any> extends Gallery<T> {
  /** @internal */
  readonly viewer = inject(EagerViewer);
}
