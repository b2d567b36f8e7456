export { DissolveKiosk } from './kiosk';
