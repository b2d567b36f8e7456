// The lazily loaded part of the viewer. Nothing here is public API.
export { openDialog } from './open-dialog';
export { adoptHistoryEntry } from './viewer-history';
