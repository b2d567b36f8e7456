/** A button that a feature adds to a slideshow. Its two functions may read signals. */
export interface DissolveButton {
  /** Its accessible name. */
  label(): string;
  /** The `d` of an SVG path on a square of 24, which is stroked. */
  icon(): string;
  press(): void;
}
