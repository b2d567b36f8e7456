/** The visible part of a strip of equal cells, in px from its start. */
export interface StripView {
  readonly scrolled: number;
  readonly width: number;
  /** The distance from one cell to the next. */
  readonly cellWidth: number;
}

/** Cells beyond each edge, so that a scroll finds them loaded. */
const OVERSCAN = 2;
/** Keeps the strip under 150 elements, however wide it is and however small its cells. */
const MAX_CELLS = 70;

/** The cells to render: those near the view, and the `kept` ones wherever they are. */
export function cellsNear(view: StripView, count: number, kept: number[]): number[] {
  const first = Math.max(0, Math.floor(view.scrolled / view.cellWidth) - OVERSCAN);
  const visibleEnd = Math.ceil((view.scrolled + view.width) / view.cellWidth);
  const end = Math.min(count, first + MAX_CELLS, visibleEnd + OVERSCAN);
  const near = Array.from({ length: end - first }, (_, at) => first + at);
  return [...new Set([...near, ...kept.filter((index) => index < count)])].sort((a, b) => a - b);
}

/** The shortest scroll that shows a cell, with half of each neighbour where there is room. */
export function scrollToShow({ scrolled, width, cellWidth }: StripView, index: number): number {
  const margin = Math.min(cellWidth / 2, Math.max(0, (width - cellWidth) / 2));
  const least = (index + 1) * cellWidth + margin - width;
  return Math.min(Math.max(scrolled, least), index * cellWidth - margin);
}
