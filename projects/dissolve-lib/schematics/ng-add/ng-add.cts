import type { Rule } from '@angular-devkit/schematics';
import { readWorkspace, writeWorkspace } from '@schematics/angular/utility';
import { findApp, sourceRootOf } from '../find-app.cjs';
import { OLD_PACKAGE, rewriteSources } from './old-package.cjs';
import { addStylesheet, STYLESHEET } from './stylesheet.cjs';

const SNIPPET = `
Add DissolveSlideshow to the imports of a component or an NgModule:

  import { DissolveSlideshow } from 'dissolve-lib';

and put this in its template, with pictures of your own:

  <dissolve-slideshow [slides]="['one.jpg', 'two.jpg']" kenBurns />

Or have a whole hero written for you: ng generate dissolve-lib:hero hero
`;

/** The CLI writes nothing unless the whole rule succeeds. */
export function ngAdd(options: { project?: string }): Rule {
  return async (tree, { logger }) => {
    const workspace = await readWorkspace(tree);
    const app = findApp(workspace, options.project);

    if (addStylesheet(app)) {
      await writeWorkspace(tree, workspace);
      logger.info(`The app's build now lists ${STYLESHEET}.`);
    }
    const rewritten = rewriteSources(tree, tree.getDir(sourceRootOf(app)));
    for (const path of rewritten)
      logger.info(`Replaced ${OLD_PACKAGE} with dissolve-lib in ${path}.`);
    if (rewritten.length)
      logger.info(`Once no other project uses it: npm uninstall ${OLD_PACKAGE}`);
    logger.info(SNIPPET);
  };
}
