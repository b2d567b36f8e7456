export {
  type ClassChange,
  CrossDissolve,
  Dissolve,
  type DissolveInterval,
  type DissolveList,
  type DissolveOptions,
  DissolveTracks,
  SequenceDissolve,
} from 'dissolve-lib/services';
