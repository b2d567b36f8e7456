export { DissolveValue, type DissolveValueContext } from './dissolve-value';
export { DissolveSwap, type DissolveSwapEffect } from './swap';
export type { DissolveSwapEvent } from './swapper';
