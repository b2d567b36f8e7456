export { CrossDissolve } from './cross-dissolve';
export { Dissolve } from './dissolve';
export type { DissolveOptions } from './options';
export { SequenceDissolve } from './sequence-dissolve';
export type { ClassChange } from './class-change';
export { TransitionItem } from 'dissolve-lib/core';
