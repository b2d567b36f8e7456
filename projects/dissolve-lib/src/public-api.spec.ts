import { join } from 'node:path';
import ts from 'typescript';

const LIBRARY = join(__dirname, '..');
/** The entry points that the root leaves out: those that stand alone, the inner ones, and the lazy viewer. */
const APART = /^(src|animations|motion|testing|util|engine\/.*|viewer(\/(dialog|session))?)$/;

it('the root names all that its entry points export, types included, but for what begins with ɵ', () => {
  const files = ts.sys.readDirectory(LIBRARY, ['.ts'], undefined, ['**/public-api.ts']);
  const folderOf = (file) => file.slice(LIBRARY.length + 1, -'/public-api.ts'.length);
  const paths = { 'dissolve-lib/*': [join(LIBRARY, '*/public-api.ts')] };
  const program = ts.createProgram(files, { paths, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const namesOf = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map(({ name }) => name);

  const exported = new Set(files.filter((file) => !APART.test(folderOf(file))).flatMap(namesOf));
  expect(exported.size).toBeGreaterThan(80);
  expect(namesOf(files.find((file) => folderOf(file) === 'src')).sort()).toEqual(
    [...exported].filter((name) => !name.startsWith('ɵ')).sort(),
  );
});
