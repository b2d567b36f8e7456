export { withDownscaling } from './with-downscaling';
