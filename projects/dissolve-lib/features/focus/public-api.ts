export { findFocus } from './find-focus';
export type { FocusBox } from './keep-in-view';
export { type FocusFinder, type FoundFocus, withFocusFinder } from './with-focus-finder';
