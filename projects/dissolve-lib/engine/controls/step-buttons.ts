import { Directive } from '@angular/core';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import type { Step } from 'dissolve-lib/engine/player';
import { Control } from './control';
import type { Attributes } from './default-attributes';

/** The base class of the previous and the next button. */
@Directive({ host: { type: 'button', '(click)': 'press()' } })
export abstract class StepButton extends Control {
  /** @internal */
  protected abstract readonly step: Step;

  /** @internal */
  protected attributes(controller: ControllerApi | undefined): Attributes {
    const { step, labels } = this;
    return {
      'aria-label': this.nameUnlessWorded(step > 0 ? labels.next : labels.previous),
      // A button with `disabled` would lose the focus.
      'aria-disabled': controller && canStep(controller, step) ? null : true,
    };
  }

  /** @internal */
  protected press(): void {
    this.carousel.controller()?.step(this.step, 'control');
  }
}

/** A button that goes to the previous item. With nowhere to go, it has `aria-disabled="true"`. */
@Directive({ selector: '[dissolvePrevious]' })
export class DissolvePrevious extends StepButton {
  /** @internal */
  protected readonly step = -1;
}

/** A button that goes to the next item. With nowhere to go, it has `aria-disabled="true"`. */
@Directive({ selector: '[dissolveNext]' })
export class DissolveNext extends StepButton {
  /** @internal */
  protected readonly step = 1;
}

function canStep({ count, order, target }: ControllerApi, step: Step): boolean {
  const end = step > 0 ? count() - 1 : 0;
  return count() > 1 && (order() !== 'once' || target() !== end);
}
