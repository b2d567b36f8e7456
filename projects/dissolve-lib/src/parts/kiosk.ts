export { DissolveKiosk } from 'dissolve-lib/features/kiosk';
