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

interface Options {
  name?: string;
  project?: string;
  path?: string;
  skipTests?: boolean;
}

/** The generated files import these, so the component cannot be called the same. */
const TAKEN =
  /^(Component|ChangeDetectionStrategy|Dissolve(Slideshow|Thumbnails|Kiosk)|OwnFiles|TestBed)$/;

export const hero = (options: Options): Rule => write('hero', options);
export const frame = (options: Options): Rule => write('frame', options, 'thumbnails-spec');
export const gallery = (options: Options): Rule => write('gallery', options, 'thumbnails-spec');

/** Writes the files in the folder `kind`, the sample slides, and those in any `shared` folders. */
function write(kind: string, options: Options, ...shared: string[]): Rule {
  return async (tree, { logger }) => {
    const app = findApp(await readWorkspace(tree), options.project);
    const { dir, base } = posix.parse(options.name ?? kind);
    if (!/^[a-z][a-z\d]*([-_][a-z\d]+)*$/i.test(base)) {
      const allowed = 'a letter, then letters, digits and dashes';
      throw new SchematicsException(`The name must be ${allowed}, but is '${base}'.`);
    }
    const name = strings.dasherize(base);
    const className = strings.classify(name).replace(TAKEN, `$1${strings.classify(kind)}`);
    const selector = `${app.prefix || 'app'}-${name}`;

    logger.info(
      `Add ${className} to the imports of a component, and <${selector} /> to its template.`,
    );
    const steps = [
      filter((path) => !options.skipTests || !path.includes('.spec.')),
      applyTemplates({ name, className, selector }),
      move(posix.join(options.path ?? `${sourceRootOf(app)}/app`, dir, name)),
    ];
    return chain(
      [kind, 'slides', ...shared].map((folder) => mergeWith(apply(url(`./${folder}`), steps))),
    );
  };
}
