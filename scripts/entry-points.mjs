// The one list of entry points. ESLint's import rules and the package's root are derived from it, and
// the patterns in the `exports` of package.json need no names.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './run.mjs';

/**
 * Level by level from the lowest, as docs/architecture.md draws them. Each may import from the levels
 * below its own, and from nowhere else. The package's root exports those that are `public`.
 */
const LEVELS = [
  { inner: ['util'] },
  { public: ['core'] },
  { inner: ['engine/slides', 'engine/loading', 'engine/clips'] },
  { inner: ['engine/player', 'engine/layers', 'engine/pan-zoom'] },
  { inner: ['engine/controller', 'engine/picture'] },
  { inner: ['engine/interaction'] },
  { inner: ['engine/controls'] },
  { public: ['services', 'swap', 'image', 'slideshow', 'ken-burns', 'css-carousel'] },
  { public: ['carousel', 'features/*'] },
  { inner: ['viewer/session'] },
  { inner: ['viewer/dialog'] },
  { public: ['viewer/eager'], apart: ['viewer'] },
];

/** The folder of each entry point but the root. */
export const FOLDERS = readdirSync(join(ROOT, 'projects/dissolve-lib'), { recursive: true })
  .flatMap((path) => /^(.+)\/ng-package\.json$/.exec(path.replaceAll('\\', '/'))?.[1] ?? [])
  .sort();

function foldersOf(patterns = []) {
  const matches = (folder, pattern) => pattern === folder || pattern === `${dirname(folder)}/*`;
  return patterns.flatMap((pattern) => FOLDERS.filter((folder) => matches(folder, pattern)));
}

export const FOLDERS_BY_LEVEL = LEVELS.map((level) => foldersOf(Object.values(level).flat()));
export const IN_ROOT = LEVELS.flatMap((level) => foldersOf(level.public));
/** These import no other entry point. */
export const STANDALONE = ['animations', 'motion', 'testing'];
