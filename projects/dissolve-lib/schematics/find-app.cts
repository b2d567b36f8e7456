import { SchematicsException } from '@angular-devkit/schematics';
import type { ProjectDefinition, WorkspaceDefinition } from '@schematics/angular/utility';

/** The app of that name, or without a name the only app. */
export function findApp(workspace: WorkspaceDefinition, name?: string): ProjectDefinition {
  const apps = new Map(
    [...workspace.projects].filter(([, { extensions }]) => extensions['projectType'] !== 'library'),
  );
  const names = [...apps.keys()];
  const app = apps.get(name ?? (names.length === 1 ? names[0] : ''));
  if (app) return app;

  if (!names.length) throw new SchematicsException('This workspace has no app.');
  const trouble = name ? `There is no app named '${name}'.` : 'This workspace has several apps.';
  throw new SchematicsException(`${trouble} Pass --project with one of: ${names.join(', ')}.`);
}

export function sourceRootOf({ root, sourceRoot }: ProjectDefinition): string {
  return sourceRoot ?? `${root}/src`;
}
