export { KenBurns } from './ken-burns';
