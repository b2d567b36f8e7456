/** What can be seen of a strip of equal cells, in px from its start. */
export interface StripView {
  readonly scrolled: number;
  readonly width: number;
  /** From one cell to the next. */
  readonly pitch: number;
}

/** Cells beyond each edge, so that a scroll finds them loaded. */
const SPARE = 2;
/** However wide the strip and small its cells, which keeps it under 150 elements. */
const MOST = 70;

/** The cells to render: those near the view, and the `kept` ones wherever they are. */
export function cellsNear(
  { scrolled, width, pitch }: StripView,
  count: number,
  kept: number[],
): number[] {
  const first = Math.max(0, Math.floor(scrolled / pitch) - SPARE);
  const end = Math.min(count, first + MOST, Math.ceil((scrolled + width) / pitch) + SPARE);
  const near = Array.from({ length: end - first }, (_, at) => first + at);
  return [...new Set([...near, ...kept.filter((index) => index < count)])].sort((a, b) => a - b);
}

/** The least scroll that shows a cell, with half of each neighbour where there is room. */
export function scrollToShow({ scrolled, width, pitch }: StripView, index: number): number {
  const margin = Math.min(pitch / 2, Math.max(0, (width - pitch) / 2));
  return Math.min(Math.max(scrolled, (index + 1) * pitch + margin - width), index * pitch - margin);
}
