import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { RunSchematicTask } from '@angular-devkit/schematics/tasks';
import type { ProjectDefinition } from '@schematics/angular/utility';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { filesIn } from './folder.cjs';
import { type Circumstances, newList, updatedList } from './list.cjs';
import { fileOf, stemFor, stemOf } from './names.cjs';
import { causeOf, type Photograph, readPhotograph } from './read.cjs';
import { loadSharp, onEveryCore, workspaceRoot } from './tools.cjs';
import { isWritten, keysIn, type WriteOptions } from './write.cjs';

const SAMPLES = join(__dirname, '../components/slides/__name__-slides.ts.template');

export interface FolderOptions {
  /** The user's folder, as it was typed. */
  readonly from: string;
  readonly app: ProjectDefinition;
  /** Of the list, in the workspace. */
  readonly listPath: string;
  /** Tells its pictures from those of other lists. */
  readonly name: string;
  /** The command that writes this list, less its `--from`. */
  readonly command: string;
}

/** Writes the list for a folder of photographs, and has their pictures written afterwards. */
export function slidesFromFolder({ from, app, listPath, name, command }: FolderOptions): Rule {
  return async (tree, context) => {
    const { logger } = context;
    const source = resolve(from.replace(/^~(?=$|[\\/])/, homedir()));
    const files = filesIn(source, (message) => logger.warn(message));
    const sharp = loadSharp();

    const read = new Map<string, Photograph>();
    const readOne = async (file: string): Promise<void> =>
      void read.set(file, await readPhotograph(sharp, source, file));
    const tell = (progress: string): void => logger.info(`Read ${progress}`);
    await onEveryCore(files, (file) => readOne(file).catch(() => undefined), tell);
    // Again, one at a time: sharp has one message for all its jobs, and mixes their causes up.
    for (const file of files.filter((one) => !read.has(one)))
      await readOne(file).catch((error) =>
        logger.warn(`Left out '${file}': ${causeOf(file, error)}`),
      );
    const photographs = files.flatMap((file) => read.get(file) ?? []);
    if (!photographs.length)
      throw new SchematicsException(`No file in '${source}' is a photograph that can be read.`);

    const served = publicFolderOf(app);
    const base = posix.join(served.address, 'photos', name);
    const folder = join(workspaceRoot(), served.path, 'photos', name);
    const unreadable = files
      .filter((file) => !read.has(file))
      .map((file) => stemFor(file, '', Buffer.alloc(0)));
    const present = tree.exists(listPath) ? tree.readText(listPath) : undefined;
    const keys = keysIn(folder);
    const circumstances: Circumstances = {
      base,
      command: `${command} --from ${forShell(from, source)}`,
      wasWritten: ({ stem }) => keys.has(stemOf(fileOf(stem, 'thumb'))!.key),
      isWritten: (photograph) => isWritten(photograph, folder),
      isUnreadable: ({ key }) => unreadable.some((stem) => stem.startsWith(key)),
    };
    const { text, listed, outdated } =
      present === undefined || isSamples(present)
        ? newList(photographs, circumstances)
        : updatedList(listPath, present, photographs, circumstances);
    // A list must name no file that is missing, so it is empty until its pictures have been written.
    if (present === undefined) tree.create(listPath, newList([], circumstances).text);

    const takenOut = photographs.length - listed.length;
    if (takenOut) logger.info(`${takenOut} that you took out of the list stay out.`);
    const task: WriteOptions = {
      folder,
      outdated,
      list: { file: join(workspaceRoot(), listPath), before: present, text },
      photographs: listed.filter((one) => !isWritten(one, folder)),
    };
    logger.info(
      `${task.photographs.length} of ${listed.length} photographs are to be written to ${posix.join(served.path, 'photos', name)}.`,
    );
    context.addTask(new RunSchematicTask('write-photographs', task));
  };
}

/** A folder as it is to be typed in the workspace's root. */
function forShell(typed: string, source: string): string {
  const path =
    /^~/.test(typed) || isAbsolute(typed) ? typed : relative(workspaceRoot(), source) || '.';
  // A line break would end the comment that it stands in.
  const text = path.replaceAll(sep, '/').replace(/[\r\n\u2028\u2029]/g, '?');
  return /^[\w~./:-]+$/.test(text) ? text : `"${text.replace(/["$`\\]/g, '\\$&')}"`;
}

/** Whether a list is still the sample one, however it has been formatted. */
function isSamples(text: string): boolean {
  const essence = (code: string): string =>
    code.replace(/^\/\/ For photographs of your own, run: .*/m, '').replace(/[\s'",;]/g, '');
  return essence(text) === essence(readFileSync(SAMPLES, 'utf8'));
}

/** The folder whose files the app serves as they are, and the URL at which it does. */
function publicFolderOf(app: ProjectDefinition): { path: string; address: string } {
  const assets = (app.targets.get('build')?.options?.['assets'] ?? []) as (
    string | { glob: string; input: string; output?: string }
  )[];
  for (const asset of assets) {
    if (typeof asset === 'string') {
      if (asset.endsWith('/assets')) return { path: asset, address: 'assets' };
    } else if (asset.glob === '**/*' && !asset.input.includes('node_modules')) {
      return { path: asset.input, address: (asset.output ?? '').replace(/^\.?\/?/, '') };
    }
  }
  throw new SchematicsException(
    "This app serves no folder of files. Add one to the 'assets' of its build, such as public.",
  );
}
