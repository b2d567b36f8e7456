export { withDownscaling } from 'dissolve-lib/features/downscaling';
