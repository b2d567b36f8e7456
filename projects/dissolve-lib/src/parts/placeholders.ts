export { withPlaceholders } from 'dissolve-lib/features/placeholders';
