import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import '@angular/compiler';
import { reflectComponentType } from '@angular/core';
import * as library from 'dissolve-lib';
import ts from 'typescript';
import { codeBlocks, manualPages, referencePages } from '../../scripts/code-blocks.mjs';
import { readExports } from '../../scripts/reference/exports.mjs';
import { programOf } from '../../scripts/reference/program.mjs';
import { ROOT } from '../../scripts/run.mjs';

const PAGES = referencePages().filter((page) => !page.endsWith('index.md'));
const pageOf = (name) => readFileSync(join(ROOT, `docs/reference/${name}.md`), 'utf8');
const importLines = Object.fromEntries(
  PAGES.map((page) => [basename(page, '.md'), codeBlocks(page, 'ts')[0]]),
);

/** The rows under a heading, as the type of each name. */
function typesUnder(heading, name) {
  const [, table = ''] = pageOf(name).split(`## ${heading}\n\n`);
  const rows = table.split('\n\n')[0].matchAll(/^\| <a id="(.*?)".*? \| (.*?) \| /gm);
  const plain = (type) => type.replace(/\[(`\w+`)\]\(.*?\)/g, '$1').replace(/[`\\]/g, '');
  return Object.fromEntries([...rows].map(([, name, type]) => [name, plain(type)]));
}

test('every export and every public member has a description', () => {
  const all = readExports().flatMap((one) => [
    one,
    ...one.members.map((member) => ({ ...member, name: `${one.name}.${member.name}` })),
  ]);
  assert.ok(all.length > 600);
  assert.deepEqual(
    all.filter(({ description }) => /^(Default: |$)/.test(description)).map(({ name }) => name),
    [],
  );
});

test('the inputs and outputs are those that Angular finds at run time', () => {
  const directives = Object.entries(library).filter(([, one]) => one.ɵcmp ?? one.ɵdir);
  assert.ok(directives.length > 15);
  for (const [name, one] of directives) {
    const { inputs, outputs } = one.ɵcmp ?? one.ɵdir;
    for (const [heading, found] of Object.entries({ Inputs: inputs, Outputs: outputs }))
      assert.deepEqual(Object.keys(typesUnder(heading, name)).sort(), Object.keys(found).sort());
  }
});

test('a selector is the one that a template uses', () => {
  const selectorOf = (name) => /^- Selector: `(.*)`$/m.exec(pageOf(name))?.[1];
  assert.equal(selectorOf('DissolveImage'), reflectComponentType(library.DissolveImage).selector);
  assert.equal(selectorOf('DissolveTracks'), '[dissolveTracks]');
  assert.equal(selectorOf('DissolveGalleryItem'), '[dissolveGalleryItem]');
  assert.equal(selectorOf('DissolveProgressBar'), '[dissolveProgressBar]');
  assert.equal(selectorOf('DissolveViewer'), undefined);
});

test('a type is what a user may write', () => {
  assert.equal(typesUnder('Inputs', 'DissolveImage').src, 'Slide | string | SafeUrl');
  assert.equal(typesUnder('Inputs', 'DissolveImage').alt, 'string');
  assert.equal(typesUnder('Inputs', 'KenBurns').kenBurns, 'KenBurnsOptions | boolean');
  assert.equal(typesUnder('Inputs', 'DissolveTracks').dissolveTracks, 'Dissolve');
  assert.equal(typesUnder('Properties', 'Slide').src, 'string | SafeUrl');
  const isVague = (code) => /\b(any|OrDefault)\b/.test(code);
  assert.deepEqual(
    Object.keys(importLines).filter((name) =>
      pageOf(name)
        .match(/`[^`\n]+`/g)
        ?.some(isVague),
    ),
    ['AnyUrl'],
  );
});

test('every import line compiles against the built package', () => {
  const file = join(ROOT, '.cache/reference-imports.ts');
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  writeFileSync(file, Object.values(importLines).join(''));
  const errors = ts.getPreEmitDiagnostics(programOf([file]));
  assert.deepEqual(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    [],
  );
});

test('the guides import each name from where its page of the reference does', () => {
  const code = manualPages().flatMap((page) => codeBlocks(page, 'ts'));
  const imports = code.join('').matchAll(/import (?:type )?\{([^}]*)\} from ('dissolve-lib.*?')/g);
  const differing = [...imports].flatMap(([, names, from]) =>
    names.match(/\w+(?=\s*(,|$))/g).filter((name) => !importLines[name].includes(from)),
  );
  assert.deepEqual(differing, []);
});
