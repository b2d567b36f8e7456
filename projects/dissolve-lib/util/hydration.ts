declare const ngServerMode: boolean | undefined;

/** Whether a view is being rendered on a server, or hydrated. Call it in the constructor. */
export function isServerRendered(host: Element): boolean {
  return (typeof ngServerMode !== 'undefined' && ngServerMode) || !!host.firstElementChild;
}

/** Whether Angular is replaying an event from before hydration. It can no longer be prevented. */
export function isReplayed(event: Event): boolean {
  // The event that triggered hydration is passed on unchanged, after its dispatch has ended.
  return event.eventPhase > Event.BUBBLING_PHASE || (!event.eventPhase && !!event.target);
}
