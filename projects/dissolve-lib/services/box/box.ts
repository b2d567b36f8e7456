/** The element of one `[dissolveTracks]`. */
export interface Box {
  readonly element: HTMLElement;
  /** Whether its first tracks were in a server's HTML. */
  served: boolean;
  /** `undefined` until that is known. */
  onScreen?: boolean;
}
