export {
  DissolveSwap,
  type DissolveSwapEffect,
  type DissolveSwapEvent,
  DissolveValue,
  type DissolveValueContext,
} from 'dissolve-lib/swap';
