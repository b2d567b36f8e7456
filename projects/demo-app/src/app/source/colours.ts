import { makeStateKey } from '@angular/core';

/** A stretch of one line: how long it is, and the kind of token that gives it its colour. */
export type Run = [length: number, kind: string];

/** The runs of each line of each example. They are found when the pages are prerendered. */
export const COLOURS = makeStateKey<Record<string, Run[][]>>('colours');
