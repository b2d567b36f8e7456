import type { Preview } from 'dissolve-lib/engine/controller';
import { ScrubbedTransition } from 'dissolve-lib/engine/layers';
import type { Dissolve } from '../dissolve';
import { BoxFade } from './box-fade';
import type { BoxGroup } from './box-group';

/** Starts the one or two fades to a service's next item, for a drag to scrub. Only a carousel bundles this. */
export function previewTracks(service: Dissolve<unknown>): Preview | undefined {
  const { controller, settings, next: item } = service.ɵclasses;
  const group = controller.view() as BoxGroup | undefined;
  const { shown, next } = group?.tracks ?? {};
  const duration = settings.transitionDuration;
  if (!group?.isStill || group.fadesByClasses || !duration) return undefined;
  if (!shown?.elements.length || !next?.elements.length) return undefined;

  const [outgoing, incoming] = [shown.elements, next.elements];
  const hiddenClass = next.state!.klass;
  const isSequence = hiddenClass === 'da-hidden';
  // Not through `klass`, since a drag that goes back must send no class event.
  const setHidden = (hidden: boolean): void => {
    for (const { classList } of next.elements) classList.toggle(hiddenClass, hidden);
    next.skipTransitions();
  };
  const parts = Array.from(
    { length: isSequence ? 2 : 1 },
    () => new ScrubbedFade({ duration, end: () => undefined }, false, group.boxes(), outgoing),
  );
  item!.previewed = true;
  setHidden(false);
  parts[0].start(outgoing, isSequence ? [] : incoming, false);
  parts[1]?.start([], incoming, false);
  const stop = (): void => {
    if (!parts.length) return;
    for (const part of parts.splice(0)) part.stop();
    setHidden(true);
  };
  return (group.animations.preview = { parts, stop });
}

class ScrubbedFade extends BoxFade {
  protected override readonly transitionType = ScrubbedTransition;
  declare protected readonly transitions: ScrubbedTransition[];

  scrubTo(share: number): void {
    for (const transition of this.transitions) transition.scrubTo(share);
  }

  resume(): void {
    for (const transition of this.transitions) transition.resume();
  }
}
