export { withBlurredFill } from 'dissolve-lib/features/fill';
