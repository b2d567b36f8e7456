/** Whether the event is one of the browser's own shortcuts, or the app has handled it already. */
export function isShortcutOrHandled(event: KeyboardEvent | MouseEvent): boolean {
  return event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey;
}
