export { TransitionItem } from 'dissolve-lib/core';
export { DissolveTracks } from './box/dissolve-tracks';
export type { ClassChange } from './class-change';
export { CrossDissolve } from './cross-dissolve';
export { Dissolve } from './dissolve';
export type { DissolveList } from './list-source';
export type { DissolveInterval, DissolveOptions } from './options';
export { SequenceDissolve } from './sequence-dissolve';

// For the carousel. What begins with ɵ is not promised to apps.
export { previewTracks as ɵpreviewTracks } from './box/track-preview';
