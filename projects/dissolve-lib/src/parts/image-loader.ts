export { withImageLoader } from 'dissolve-lib/features/image-loader';
