import { hasFields } from 'dissolve-lib/util';
import type { TrackElements } from './track-elements';

const warned = /* @__PURE__ */ new WeakSet<object>();

/** For development builds. Call it once a service's elements have been found. It warns once. */
export function warnOfWrongTracks(tracks: readonly TrackElements[], isFading: boolean): void {
  const warn = (message: string): void => {
    if (!warned.has(tracks)) console.warn(`dissolve-lib: ${message}`);
    warned.add(tracks);
  };
  const isBoundDirectly = ({ state, view, elements }: TrackElements): boolean =>
    !state!.isListed && !view.kept() && hasFields(elements);

  if (isFading && tracks.every(({ elements }) => !elements.length)) {
    warn(
      'nothing inside [dissolveTracks] has the klass of its service. ' +
        'Bind it on each track, as in <div [class]="item.klass">.',
    );
  } else if (tracks.some(isBoundDirectly)) {
    warn(
      'elements that are bound to itemA and itemB are reused, so their fields keep the answers to ' +
        'other items. Use @for (item of show.tracks; track item.track).',
    );
  }
}
