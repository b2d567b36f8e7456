import { SchematicsException } from '@angular-devkit/schematics';
import type { ProjectDefinition } from '@schematics/angular/utility';
import { rewrite } from './old-package.cjs';

export const STYLESHEET = 'node_modules/dissolve-lib/css/styles.css';

type StyleEntry = string | { input: string; inject?: boolean };

/** Lists the stylesheet in the app's build, once. Returns whether anything had to change. */
export function addStylesheet(app: ProjectDefinition): boolean {
  const build = app.targets.get('build');
  if (!build) throw new SchematicsException('The app has no build target to add a stylesheet to.');

  // A configuration with styles of its own replaces the list, so it needs the entry too.
  const configurations = Object.values(build.configurations ?? {}).filter((set) => set?.['styles']);
  build.options ??= {};

  let changed = false;
  for (const options of [build.options, ...configurations]) {
    const before = (options!['styles'] ?? []) as StyleEntry[];
    if (!Array.isArray(before)) {
      throw new SchematicsException("The 'styles' of the app's build target must be an array.");
    }
    const after = before.map(movedOver);
    if (!after.some(isOurs)) after.unshift(STYLESHEET);
    if (JSON.stringify(after) === JSON.stringify(before)) continue;
    options!['styles'] = after;
    changed = true;
  }
  return changed;
}

function movedOver(entry: StyleEntry): StyleEntry {
  return typeof entry === 'string' ? rewrite(entry) : { ...entry, input: rewrite(entry.input) };
}

function isOurs(entry: StyleEntry): boolean {
  const path = typeof entry === 'string' ? entry : entry.input;
  return path.endsWith('dissolve-lib/css/styles.css');
}
