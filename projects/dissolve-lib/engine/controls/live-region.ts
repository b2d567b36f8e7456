import type { DissolveCause, DissolveLabels } from 'dissolve-lib/core';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { setDefaultAttributes } from './default-attributes';

const VISUALLY_HIDDEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** Tells a screen reader of the slide that comes in, since that ignores a new picture. */
export class LiveRegion {
  #element: HTMLElement | undefined;

  constructor(readonly labels: DissolveLabels) {}

  /** It has to be in the page before it has anything to say. Without a parent, it is removed. */
  moveTo(parent?: Element): void {
    if (!parent) return this.#element?.remove();
    if (this.#element?.parentElement === parent) return;
    const log = (this.#element ??= document.createElement('span'));
    setDefaultAttributes(log, { role: 'log', 'aria-atomic': true, class: 'dissolve-announcement' });
    log.style.cssText = VISUALLY_HIDDEN;
    parent.append(log);
  }

  /** Autoplay is not announced. */
  announce(controller: ControllerApi, cause: DissolveCause, content: () => unknown[]): void {
    const { options, index, items } = controller.player;
    const isAutoplay =
      cause === 'timer' || (cause === 'slides' && options.autoplay && !controller.paused());
    const parts = isAutoplay ? [] : [this.labels.position(index + 1, items.length), ...content()];
    const text = parts
      .map((part) => `${part ?? ''}`.trim())
      .filter(Boolean)
      .join(', ');
    // Even an unchanged text would cost a layout.
    if (this.#element && this.#element.textContent !== text) this.#element.textContent = text;
  }
}
