export {
  findFocus,
  type FocusBox,
  type FocusFinder,
  type FoundFocus,
  withFocusFinder,
} from 'dissolve-lib/features/focus';
