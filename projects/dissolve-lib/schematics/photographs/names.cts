// What is written for a photograph is named `WORDS-KKKKKKAAAACCCCCC-WIDTH.webp`. The three digests are of
// its file's name, of the `alt` that it was given, and of its content. From them a later run can tell
// which photograph a slide is, whether its `alt` has been edited, and whether it has to be written again.
import { createHash } from 'node:crypto';
import { parse } from 'node:path';

export interface Stem {
  readonly text: string;
  /** Stays the same for as long as the photograph's file has its name. */
  readonly key: string;
  readonly altDigest: string;
}

const STEM = /([a-z\d-]+-[\da-f]{6})([\da-f]{4})[\da-f]{6}(?=-(?:\d+|thumb)\.webp$)/;

export function stemFor(file: string, alt: string, content: Buffer): string {
  const words = parse(file)
    .name.normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const name = (words?.join('-') ?? 'photo').slice(0, 40);
  return `${name}-${digest(file.normalize(), 6)}${altDigest(alt)}${digest(content, 6)}`;
}

/** Reads the name, or the URL, of a file that was written here. */
export function stemOf(path: string): Stem | undefined {
  const found = STEM.exec(path);
  return found ? { text: found[0], key: found[1], altDigest: found[2] } : undefined;
}

export function altDigest(alt: string): string {
  return digest(alt, 4);
}

export function fileOf(stem: string, width: number | 'thumb'): string {
  return `${stem}-${width}.webp`;
}

function digest(content: string | Buffer, length: number): string {
  return createHash('sha256').update(content).digest('hex').slice(0, length);
}
