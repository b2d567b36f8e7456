export {
  type ClassChange,
  CrossDissolve,
  Dissolve,
  type DissolveList,
  type DissolveOptions,
  DissolveTracks,
  SequenceDissolve,
} from 'dissolve-lib/services';
