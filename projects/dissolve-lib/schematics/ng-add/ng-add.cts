import type { Rule } from '@angular-devkit/schematics';
import { readWorkspace, writeWorkspace } from '@schematics/angular/utility';
import { findApp, sourceRootOf } from '../find-app.cjs';
import { OLD_PACKAGE, rewriteSources } from './old-package.cjs';
import { addStylesheet, STYLESHEET } from './stylesheet.cjs';

const SNIPPET = `
To crossfade markup of your own, add DissolveTracks to a component's imports:

  import { CrossDissolve, DissolveTracks } from 'dissolve-lib';

  readonly show = new CrossDissolve(['one.jpg', 'two.jpg']).animate();
  constructor() {
    this.show.events$.subscribe((event) => console.log(event.type));
  }

  <div [dissolveTracks]="show">
    <img [class]="show.itemB.klass" [src]="show.itemB.data" alt="" />
    <img [class]="show.itemA.klass" [src]="show.itemA.data" alt="" />
  </div>

For a ready-made carousel, import DissolveSlideshow:

  <dissolve-slideshow [slides]="['one.jpg', 'two.jpg']" kenBurns />

Or have a whole hero written for you: ng generate dissolve-lib:hero --own-markup
`;

const MOVING_OVER = `
Your templates work as they are. To have pictures waited for and broken ones skipped, import
DissolveTracks, and add [dissolveTracks]="yourDissolve" to the element round itemA and itemB.`;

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
    if (rewritten.length) {
      logger.info(`Once no other project uses it: npm uninstall ${OLD_PACKAGE}`);
      logger.info(MOVING_OVER);
    }
    logger.info(SNIPPET);
  };
}
