/** A browser stops this close to the end of a fragment, in seconds. */
const END_SLACK = 0.02;

/** The part of a file that plays, in seconds. */
export interface TimeRange {
  readonly start: number;
  /** `Infinity` for the end of the file. */
  readonly end: number;
}

/** Parses a media fragment such as `#t=1,3` or `#t=npt:0:30`. An invalid one is ignored. */
export function timeRangeOf({ currentSrc }: HTMLMediaElement): TimeRange {
  const [, from, to] = /#(?:.*&)?t=(?:npt:)?([\d:.]*)(?:,([\d:.]+))?(?:&|$)/.exec(currentSrc) ?? [];
  const start = from ? secondsOf(from) : 0;
  const end = to ? secondsOf(to) : Infinity;
  return start < end ? { start, end } : { start: 0, end: Infinity };
}

export function hasEnded(clip: HTMLMediaElement): boolean {
  return clip.ended || clip.currentTime >= timeRangeOf(clip).end - END_SLACK;
}

function secondsOf(clock: string): number {
  return clock.split(':').reduce((total, part) => 60 * total + Number(part), 0);
}
