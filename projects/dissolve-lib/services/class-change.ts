/** An idle class or a fade class is about to be added to a track, or removed from it. */
export interface ClassChange {
  /** The name of the event that is dispatched on `document` at the same time. */
  readonly name: string;
  readonly item: 'itemA' | 'itemB';
  readonly klass: string;
  readonly status: 'WILL-ADD' | 'WILL-REMOVE';
}
