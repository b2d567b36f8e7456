// Checks docs/reference against the source's comments, or with --update rewrites it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Application, Converter, CommentTag, ReflectionKind } from 'typedoc';
import { ROOT } from './run.mjs';

const REFERENCE = join(ROOT, 'docs/reference');
const FRESH = join(ROOT, '.cache/reference');
const ENTRY_POINTS = ['src', 'testing', 'motion', 'animations'];
const LIFE_CYCLE = /^ng([A-Z]\w+)$/;

/** Sorts a member into inputs or outputs, and gives it the type that a template deals in. */
function asAngularSeesIt(member) {
  const { name, typeArguments: [type] = [] } = member.type ?? {};
  const group = /^(Input|Model)Signal/.test(name) ? 'Inputs' : /^Output/.test(name) && 'Outputs';
  if (!group || !member.comment) return;
  member.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: group }]));
  member.type = type;
  member.defaultValue = undefined;
}

/** Says where an export comes from, and for a component or a directive its selector. */
function introduce(exported, entryPoint) {
  const source = readFileSync(exported.sources[0].fullFileName, 'utf8');
  const decorator = source
    .slice(0, source.search(new RegExp(`class ${exported.name}\\b`)))
    .split(/^@/m)
    .at(-1);
  const selector =
    exported.kind === ReflectionKind.Class && /selector: '(.*)'/.exec(decorator)?.[1];
  const from = entryPoint === 'src' ? 'dissolve-lib' : `dissolve-lib/${entryPoint}`;
  const comment = exported.comment ?? exported.signatures?.[0].comment;
  const text = `\n\nImport it from \`${from}\`.${selector ? ` Its selector is \`${selector}\`.` : ''}`;
  comment?.summary.push({ kind: 'text', text });
}

const app = await Application.bootstrapWithPlugins({
  plugin: ['typedoc-plugin-markdown'],
  name: 'API reference',
  entryPoints: ENTRY_POINTS.map((name) =>
    join(ROOT, `projects/dissolve-lib/${name}/public-api.ts`),
  ),
  tsconfig: join(ROOT, 'projects/dissolve-lib/tsconfig.lib.json'),
  out: FRESH,
  readme: 'none',
  entryFileName: 'index',
  flattenOutputFiles: true,
  logLevel: 'Error',
  skipErrorChecking: true,
  excludeExternals: true,
  excludeInternal: true,
  excludeProtected: true,
  disableGit: true,
  sourceLinkTemplate: '{path}',
  sort: ['source-order'],
  groupOrder: ['Inputs', 'Outputs', 'Properties', 'Accessors', 'Methods', '*'],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  pageTitleTemplates: { member: '{rawName}' },
  propertiesFormat: 'table',
  parametersFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: {
    hideInherited: true,
    hideModifiers: true,
    hideOverrides: true,
    hideSources: true,
    hideDefaults: true,
  },
});

app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const member of project.getReflectionsByKind(ReflectionKind.ClassMember)) {
    const isOfDirective =
      member.kind === ReflectionKind.Constructor && !member.signatures[0].parameters?.length;
    if (LIFE_CYCLE.test(member.name) || isOfDirective) project.removeReflection(member);
    else asAngularSeesIt(member);
  }
  // One list of all exports is quicker to search than one for each entry point.
  for (const module of [...project.children]) {
    for (const exported of [...module.children]) {
      if (exported.kind === ReflectionKind.Reference) project.removeReflection(exported);
      else introduce(exported, module.name.split('/')[0]);
    }
    project.mergeReflections(module, project);
  }
  for (const reflection of Object.values(project.reflections)) {
    reflection.sources =
      reflection.inheritedFrom =
      reflection.implementationOf =
      reflection.overwrites =
        undefined;
    reflection.implementedTypes = undefined;
  }
});
const project = await app.convert();
await app.generateOutputs(project);

// TypeDoc puts the kind of an export before its name, which a link in the manual should not have to know.
const KIND = /\b(Class|Interface|TypeAlias|Function|Variable|Namespace)\.(?=[\w.]+\.md)/g;
const pagesIn = (folder, rename = (text) => text) =>
  Object.fromEntries(
    (existsSync(folder) ? readdirSync(folder) : []).map((file) => [
      rename(file),
      rename(readFileSync(join(folder, file), 'utf8')),
    ]),
  );
const fresh = pagesIn(FRESH, (text) => text.replace(KIND, ''));
// Members keep the order of the source, but the exports are listed by name.
fresh['index.md'] = fresh['index.md'].replace(/(^- .*\n)+/gm, (list) =>
  list
    .split(/(?<=\n)/)
    .sort(new Intl.Collator('en').compare)
    .join(''),
);

if (process.argv.includes('--update')) {
  rmSync(REFERENCE, { recursive: true, force: true });
  mkdirSync(REFERENCE);
  for (const [file, text] of Object.entries(fresh)) writeFileSync(join(REFERENCE, file), text);
} else if (!isDeepStrictEqual(pagesIn(REFERENCE), fresh)) {
  console.error('docs/reference is out of date. Run: npm run api');
  process.exitCode = 1;
}
