declare const ngServerMode: boolean | undefined;

/** In a component's constructor: whether its view is rendered by a server, or taken over from one. */
export function isServerRendered(host: Element): boolean {
  return (typeof ngServerMode !== 'undefined' && ngServerMode) || !!host.firstElementChild;
}

/** Whether Angular is replaying an event from before hydration. It can no longer be prevented. */
export function isReplayed(event: Event): boolean {
  // One that has set hydration off comes as it is, with its dispatch long over.
  return event.eventPhase > Event.BUBBLING_PHASE || (!event.eventPhase && !!event.target);
}
