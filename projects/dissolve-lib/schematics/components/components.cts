import {
  apply,
  applyTemplates,
  chain,
  filter,
  mergeWith,
  move,
  type Rule,
  SchematicsException,
  strings,
  url,
} from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';
import { findApp, sourceRootOf } from '../find-app.cjs';
import { slidesFromFolder } from '../photographs/from-folder.cjs';

interface Options {
  name?: string;
  project?: string;
  path?: string;
  skipTests?: boolean;
  from?: string;
  ownMarkup?: boolean;
}

/** The generated files import these, so the component cannot be called the same. */
const TAKEN =
  /^(Component|ChangeDetectionStrategy|CrossDissolve|KenBurns|Dissolve(Slideshow|Thumbnails|Kiosk|Viewer|Tracks|Image|Gallery(Item)?)|OwnFiles|TestBed)$/;

export const hero = (options: Options): Rule =>
  write('hero', options, [options.ownMarkup ? 'own-hero' : 'hero']);
export const grid = (options: Options): Rule => write('grid', options, ['grid']);
export const frame = (options: Options): Rule =>
  write('frame', options, ['frame', 'thumbnails-spec']);
export const gallery = (options: Options): Rule =>
  write('gallery', options, ['gallery', 'thumbnails-spec']);

/** Write only the slide list. If the name is that of a hero, gallery or grid, it is its list. */
export function slides(options: Options): Rule {
  if (!options.from)
    throw new SchematicsException('Name a folder of photographs, as in --from ~/Pictures/Coast.');
  return write('photos', options, []);
}

/** Writes the templates in some folders, and a list of slides: the user's photographs, or samples. */
function write(kind: string, options: Options, folders: string[]): Rule {
  return async (tree, { logger }) => {
    const workspace = await readWorkspace(tree);
    const app = findApp(workspace, options.project);
    const { dir, base } = posix.parse(options.name ?? kind);
    if (!/^[a-z][a-z\d]*([-_][a-z\d]+)*$/i.test(base)) {
      const allowed = 'a letter, then letters, digits and dashes';
      throw new SchematicsException(`The name must be ${allowed}, but is '${base}'.`);
    }
    const name = strings.dasherize(base);
    const className = strings.classify(name).replace(TAKEN, `$1${strings.classify(kind)}`);
    const selector = `${app.prefix || 'app'}-${name}`;

    const target = posix.join(options.path ?? `${sourceRootOf(app)}/app`, dir, name);
    const inApp = posix.relative(`/${sourceRootOf(app)}/app`, posix.join('/', target));
    const project =
      options.project && workspace.projects.size > 1 ? ` --project ${options.project}` : '';
    const command = `ng generate dissolve-lib:slides ${/^[\w./-]+$/.test(inApp) ? inApp : `"${inApp}"`}${project}`;
    const steps = [
      filter((path) => !options.skipTests || !path.includes('.spec.')),
      applyTemplates({ name, className, selector, command }),
      move(target),
    ];
    const copy = (folder: string): Rule => mergeWith(apply(url(`./${folder}`), steps));
    const { from } = options;
    const listPath = posix.join(target, `${name}-slides.ts`);
    const list =
      from === undefined
        ? copy('slides')
        : slidesFromFolder({
            from,
            app,
            listPath,
            command,
            name: inApp.replaceAll('..', '_').replace(/[^\w/]+/g, '-'),
          });
    const hint = folders.length
      ? `Add ${className} to the imports of a component, and <${selector} /> to its template.`
      : `${listPath} exports the list as SLIDES.`;
    return chain([...folders.map(copy), list, () => logger.info(hint)]);
  };
}
