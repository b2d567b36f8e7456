export { withBlurredFill } from './with-blurred-fill';
