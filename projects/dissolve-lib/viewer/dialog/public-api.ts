// The half of the viewer that is loaded when it is first needed. Nothing here is promised to apps.
export { openDialog } from './open-dialog';
