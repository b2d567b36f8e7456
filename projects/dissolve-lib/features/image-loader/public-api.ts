export { withImageLoader } from './with-image-loader';
