export { withPlaceholders } from './with-placeholders';
