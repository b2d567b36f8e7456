import { Directive, effect, type OnInit } from '@angular/core';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { isReplayed, moveFocusOut } from 'dissolve-lib/util';
import { Control } from './control';
import type { Attributes } from './default-attributes';

/** For a warning in development builds. */
export const controllersWithToggle = /* @__PURE__ */ new WeakSet<object>();

/** A button that pauses and plays the carousel round it. It is hidden while there is nothing to pause. */
@Directive({
  selector: '[dissolveToggle]',
  host: {
    type: 'button',
    // The app's own `display` would override the `hidden` attribute.
    '[style.display]': 'carousel.pausable() ? null : "none"',
    '(click)': 'press($event)',
  },
})
export class DissolveToggle extends Control implements OnInit {
  /** Its state in the server-rendered HTML. */
  #stoppedAtFirst = false;

  constructor() {
    super();
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      effect(() => controllersWithToggle.add(this.carousel.controller() ?? {}));
  }

  ngOnInit(): void {
    this.#stoppedAtFirst = !!this.carousel.controller()?.stopped();
  }

  /** @internal */
  protected attributes(controller: ControllerApi | undefined): Attributes {
    const { carousel, labels } = this;
    if (!carousel.pausable()) moveFocusOut(carousel.element, this.element);
    return {
      'aria-label': this.nameUnlessWorded(controller?.stopped() ? labels.play : labels.pause),
      hidden: carousel.pausable() ? null : '',
    };
  }

  /** @internal */
  protected press(event: Event): void {
    const controller = this.carousel.controller();
    if (!controller) return;
    const stopped = isReplayed(event) ? this.#stoppedAtFirst : controller.stopped();
    if (!stopped) return controller.pause();
    controller.play('control');
    controller.hoverEnds.next();
  }
}
