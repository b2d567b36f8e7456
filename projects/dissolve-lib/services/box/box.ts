/** The element of one `[dissolveTracks]`. */
export interface Box {
  readonly element: HTMLElement;
  /** The element of the `[dissolveCarousel]` round it, if that plays its service. */
  carousel(): HTMLElement | undefined;
  /** Whether its first tracks were server-rendered. */
  fromServer: boolean;
  /** `undefined` until that is known. */
  onScreen?: boolean;
}
