import { SchematicsException } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import type sharp from 'sharp';

export type Sharp = typeof sharp;

/** Node runs this many of sharp's jobs at once, however many cores there are. */
const NODE_THREADS = 4;

/** The folder of `angular.json`. The CLI may have been started further in. */
export function workspaceRoot(from = process.cwd()): string {
  if (existsSync(join(from, 'angular.json'))) return from;
  return dirname(from) === from ? process.cwd() : workspaceRoot(dirname(from));
}

/** A package of the app's own. */
export function fromApp<T>(name: string): T {
  return createRequire(join(workspaceRoot(), 'package.json'))(name);
}

export function loadSharp(): Sharp {
  let loaded: Sharp;
  try {
    loaded = fromApp<Sharp>('sharp');
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND';
    const cause = missing ? 'is not installed' : `does not load (${firstLineOf(error)})`;
    throw new SchematicsException(
      `--from needs sharp, which ${cause}. Run: npm install --save-dev sharp`,
    );
  }
  loaded.cache(false);
  loaded.concurrency(Math.ceil(availableParallelism() / NODE_THREADS));
  return loaded;
}

/** Runs one job for each core at a time, and reports progress at every 10%. */
export async function onEveryCore<T>(
  items: readonly T[],
  work: (item: T) => Promise<void>,
  tell: (progress: string) => void,
): Promise<void> {
  const queue = [...items];
  const step = Math.ceil(items.length / 10);
  let done = 0;
  const worker = async (): Promise<void> => {
    for (let item = queue.shift(); item; item = queue.shift()) {
      await work(item);
      done++;
      if (done % step === 0 || done === items.length) tell(`${done} of ${items.length}`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
}

export function firstLineOf(error: unknown): string {
  return `${(error as Error).message ?? error}`.split('\n')[0];
}

/** Left to itself, sharp 0.34 takes 16 bits with a profile to Display P3, and calls that sRGB. */
export function inSrgb(picture: ReturnType<Sharp>): ReturnType<Sharp> {
  return picture.withIccProfile('srgb', { attach: false }).toColourspace('srgb');
}
