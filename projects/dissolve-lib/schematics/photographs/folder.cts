import { SchematicsException } from '@angular-devkit/schematics';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** What cameras, editors and systems leave beside photographs. */
const SIDECAR = /\.(xmp|aae|json|txt|xml|thm|pp3|dop|db|ini|md)$/i;

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** The files that may be photographs, in the order of their names, with numbers counted as numbers. */
export function filesIn(folder: string, warn: (message: string) => void): string[] {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats)
    throw new SchematicsException(`--from must be a folder, but there is none at '${folder}'.`);
  if (!stats.isDirectory())
    throw new SchematicsException(`--from must be a folder, but '${folder}' is a file.`);

  const names = readdirSync(folder).filter((name) => !name.startsWith('.') && !SIDECAR.test(name));
  const isFolder = (name: string): boolean => {
    try {
      return statSync(join(folder, name)).isDirectory();
    } catch {
      // It is named, with the cause, when it is read.
      return false;
    }
  };
  for (const name of names.filter(isFolder)) warn(`Left out '${name}': it is a folder.`);
  const files = names
    .filter((name) => !isFolder(name))
    .sort((a, b) => byName(a, b) || (a < b ? -1 : 1));
  if (!files.length) throw new SchematicsException(`There are no photographs in '${folder}'.`);
  return files;
}
