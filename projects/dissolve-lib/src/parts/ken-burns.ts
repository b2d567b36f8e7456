export { KenBurns } from 'dissolve-lib/ken-burns';
