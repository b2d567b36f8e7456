/** The element of one `[dissolveTracks]`. */
export interface Box {
  readonly element: HTMLElement;
  /** Whether its first tracks were server-rendered. */
  fromServer: boolean;
  /** `undefined` until that is known. */
  onScreen?: boolean;
}
