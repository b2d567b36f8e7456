import { OverlayContainer } from '@angular/cdk/overlay';
import { Injectable } from '@angular/core';

/** In the app's providers: { provide: OverlayContainer, useClass: ViewerAwareOverlays } */
@Injectable()
export class ViewerAwareOverlays extends OverlayContainer {
  override getContainerElement(): HTMLElement {
    const container = super.getContainerElement();
    const parent = document.querySelector('dissolve-viewer > dialog') ?? document.body;
    if (container.parentElement !== parent) parent.append(container);
    return container;
  }
}
