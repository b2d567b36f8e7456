import {
  type AfterViewChecked,
  type AfterViewInit,
  Directive,
  input,
  type OnInit,
} from '@angular/core';
import { outsideAngular } from 'dissolve-lib/util';
import type { PictureLayer } from './picture-layer';

/** What is told when a slide's content is made. */
export interface ContentWatcher {
  /** Its elements exist, but none of its hooks has run. */
  contentCreated(layer: PictureLayer): void;
  contentRendered(layer: PictureLayer): void;
  contentRefitted(layer: PictureLayer): void;
}

/** Stands beside a slide's template or picture, and tells the stage how far Angular has come with that. */
@Directive({ selector: '[dissolveContent]' })
export class SlideContent implements OnInit, AfterViewInit, AfterViewChecked {
  readonly dissolveContent = input.required<PictureLayer>();
  readonly dissolveContentWatcher = input.required<ContentWatcher>();

  #objectFit: string | undefined;

  ngOnInit(): void {
    outsideAngular(() => this.dissolveContentWatcher().contentCreated(this.dissolveContent()));
  }

  ngAfterViewInit(): void {
    outsideAngular(() => this.dissolveContentWatcher().contentRendered(this.dissolveContent()));
  }

  ngAfterViewChecked(): void {
    const layer = this.dissolveContent();
    const before = this.#objectFit;
    this.#objectFit = layer.objectFit();
    if (before && before !== this.#objectFit) this.dissolveContentWatcher().contentRefitted(layer);
  }
}
