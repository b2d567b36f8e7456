import { Directive, inject, input, type OnInit, ViewContainerRef } from '@angular/core';
import type { View } from './view';

/** Renders a view's template. Unlike `NgTemplateOutlet`, it lets the view be detached. */
@Directive({ selector: '[dissolveView]' })
export class ViewOutlet implements OnInit {
  readonly dissolveView = input.required<
    Pick<View<unknown>, 'template' | 'content' | 'guard'> & { value(): unknown }
  >();

  readonly #container = inject(ViewContainerRef);

  ngOnInit(): void {
    const view = this.dissolveView();
    if (!view.template) return;
    view.content = this.#container.createEmbeddedView(view.template, {
      get $implicit() {
        return view.value();
      },
      get dissolve() {
        return view.value();
      },
    });
    view.guard?.deferCalls();
  }
}
