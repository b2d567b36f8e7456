import { ARRIVAL_FADE, FAINT, GRACE } from 'dissolve-lib/engine/slides';
import { allLoaded, type Load, loadsIn } from './loads';

/** An item that is in view before its pictures are, as the first one is. Those are unseen until they are whole. */
export class Arrival {
  state: 'loading' | 'fading' | 'shown' | 'failed' = 'loading';

  readonly #veils = new Map<Load, Animation>();

  /** What a server's HTML has begun to show stays as it is. `onChange` is told of each new state. */
  constructor(
    tracks: HTMLElement[],
    served: boolean,
    longestFade: number,
    onChange: (state: Arrival['state']) => void,
  ) {
    const began = performance.now();
    const loads = loadsIn(tracks);
    const unseen = loads.filter(({ state }) => state === 'none' || (state === 'part' && !served));
    for (const load of unseen) {
      this.#veils.set(
        load,
        load.element.animate({ opacity: [FAINT, FAINT] }, { fill: 'forwards' }),
      );
    }
    const revealed = unseen.map(async (load) => {
      // A broken background shows nothing, but a broken picture shows an icon.
      if (!(await load.done) && load.element.matches('img')) return this.#hide(load);
      const veil = this.#veils.get(load);
      if (!veil) return;
      this.#veils.delete(load);
      veil.cancel();
      if (performance.now() - began < GRACE) return;
      const timing = { duration: Math.min(ARRIVAL_FADE, longestFade), easing: 'ease-out' };
      const fade = load.element.animate([{ opacity: FAINT, offset: 0 }], timing);
      await new Promise((resolve) => (fade.onfinish = fade.oncancel = resolve));
    });

    const enter = (state: Arrival['state']): void => {
      if (this.state === 'failed') return;
      this.state = state;
      onChange(state);
    };
    allLoaded(loads).then(async (whole) => {
      enter(whole ? 'fading' : 'failed');
      await Promise.all(revealed);
      enter('shown');
    });
  }

  /** The item is leaving, so what has not come stays unseen. Gives whether there is any such. */
  abandon(): boolean {
    for (const load of this.#veils.keys()) this.#hide(load);
    return this.#veils.size > 0;
  }

  /** Leaves the elements as they were found. */
  end(): void {
    this.state = 'failed';
    for (const veil of this.#veils.values()) veil.cancel();
    this.#veils.clear();
  }

  /** Not by opacity, which a fade of the same element would override. */
  #hide(load: Load): void {
    const effect = this.#veils.get(load)?.effect as KeyframeEffect | undefined;
    effect?.setKeyframes({ visibility: ['hidden', 'hidden'] });
  }
}
