/** An idle class or a fade class is about to be added to a track, or removed from it. */
export interface ClassChange {
  /** The name of the event that is dispatched on `document` at the same time. */
  readonly name: string;
  /** The track whose class changes. */
  readonly item: 'itemA' | 'itemB';
  /** The one class that comes or goes. */
  readonly klass: string;
  /** Whether it is about to be added or removed. */
  readonly status: 'WILL-ADD' | 'WILL-REMOVE';
}
