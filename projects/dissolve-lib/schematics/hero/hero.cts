import {
  apply,
  applyTemplates,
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

interface HeroOptions {
  name: string;
  project?: string;
  path?: string;
  skipTests?: boolean;
}

/** The generated files import these, so the component cannot be called the same. */
const TAKEN = ['Component', 'ChangeDetectionStrategy', 'DissolveSlideshow', 'TestBed'];

export function hero(options: HeroOptions): Rule {
  return async (tree, { logger }) => {
    const app = findApp(await readWorkspace(tree), options.project);
    const { dir, base } = posix.parse(options.name);
    if (!/^[a-z][a-z\d]*([-_][a-z\d]+)*$/i.test(base)) {
      const allowed = 'a letter, then letters, digits and dashes';
      throw new SchematicsException(`The name must be ${allowed}, but is '${base}'.`);
    }
    const name = strings.dasherize(base);
    const className = strings
      .classify(name)
      .replace(new RegExp(`^(${TAKEN.join('|')})$`), '$1Hero');
    const selector = `${app.prefix || 'app'}-${name}`;

    logger.info(
      `Add ${className} to the imports of a component, and <${selector} /> to its template.`,
    );
    return mergeWith(
      apply(url('./files'), [
        filter((path) => !options.skipTests || !path.includes('.spec.')),
        applyTemplates({ name, className, selector }),
        move(posix.join(options.path ?? `${sourceRootOf(app)}/app`, dir, name)),
      ]),
    );
  };
}
