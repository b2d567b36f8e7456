import type { FadePreview } from 'dissolve-lib/engine/controller';
import { clamp } from 'dissolve-lib/util';
import { BoxFade } from './box-fade';
import type { TrackElements } from './track-elements';

/** The fades to the next item, which a drag holds before the service has started them. */
export class BoxPreview implements FadePreview {
  /** One for a cross dissolve, and two for a sequence. The service takes each when it starts it. */
  readonly fades: BoxFade[];

  readonly #track: TrackElements;
  readonly #hiddenClass: string;

  /** `duration` is that of one fade, in ms. */
  constructor(shown: TrackElements, next: TrackElements, boxes: HTMLElement[], duration: number) {
    const [outgoing, incoming] = [shown.elements, next.elements];
    this.#track = next;
    this.#hiddenClass = next.state!.klass;
    const steps =
      this.#hiddenClass === 'da-hidden'
        ? [
            { outgoing, incoming: [] },
            { outgoing: [], incoming, replaced: outgoing },
          ]
        : [{ outgoing, incoming }];
    this.fades = steps.map(() => new BoxFade({ duration, end: () => undefined }, false, boxes));
    this.#setHidden(false);
    steps.forEach((step, at) => this.fades[at].start({ ...step, hasGaps: false }));
  }

  hold(share: number): void {
    const { fades } = this;
    fades.forEach((fade, at) => fade.hold(clamp(share * fades.length - at, 0, 1)));
  }

  stop(): void {
    if (!this.fades.length) return;
    for (const fade of this.fades.splice(0)) fade.stop();
    this.#setHidden(true);
  }

  /** Not through `klass`, since a drag that goes back must send no class event. */
  #setHidden(hidden: boolean): void {
    for (const { classList } of this.#track.elements) classList.toggle(this.#hiddenClass, hidden);
    this.#track.skipTransitions();
  }
}
