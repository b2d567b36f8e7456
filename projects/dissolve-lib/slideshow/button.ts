/** A button that a feature adds to a slideshow. Its two functions may read signals. */
export interface DissolveButton {
  /** Its accessible name. */
  label(): string;
  /** The `d` of a stroked SVG path in a 24 by 24 view box. */
  icon(): string;
  /** Called when it is pressed. */
  press(): void;
}
