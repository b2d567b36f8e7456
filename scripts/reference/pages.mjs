// Writes the reference as Markdown.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../run.mjs';
import { GUIDES } from './guides.mjs';

const NAMES = new Set(GUIDES.map(({ name }) => name));
const HEADINGS = {
  input: 'Inputs',
  output: 'Outputs',
  property: 'Properties',
  method: 'Methods',
};

/** The text of each page, by the name of its file. */
export function pagesFor(exports) {
  const byName = new Map(exports.map((one) => [one.name, one]));
  const [unmatched] = [...byName.keys(), ...NAMES].filter((n) => byName.has(n) !== NAMES.has(n));
  if (unmatched)
    throw new Error(`${unmatched} has to be both exported and in scripts/reference/guides.mjs.`);
  const guided = GUIDES.map(({ name, guide }) => ({ ...byName.get(name), guide }));
  return Object.fromEntries([
    ['index.md', indexOf(guided)],
    ...guided.map((one) => [`${one.name}.md`, pageOf(one)]),
  ]);
}

function indexOf(exports) {
  const pageOfGuide = ({ guide }) => guide.split('#')[0];
  const sections = [...new Set(exports.map(pageOfGuide))].flatMap((page) => [
    `## ${titleOf(page).split(':')[0]}`,
    table(
      ['Export', 'Description'],
      exports
        .filter((one) => pageOfGuide(one) === page)
        .map(({ name, description }) => [code(name), description.split(/(?<=\.)\s/)[0]]),
    ),
  ]);
  return paragraphs('# API reference', 'Every export, with its members.', ...sections);
}

function pageOf(exported) {
  const { name, generics, from, isType, description, selector, exportAs, base, guide } = exported;
  const facts = [
    `Guide: [${titleOf(guide.split('#')[0])}](../${guide})`,
    selector && `Selector: \`${selector}\``,
    exportAs && `Template reference: \`#ref="${exportAs}"\``,
    base && `Extends ${code(base)}`,
    exported.signature && `Signature: ${code(name + exported.signature, name)}`,
    exported.construction && `Constructor: ${code(`new ${name}${exported.construction}`, name)}`,
    exported.type && `Type: ${code(exported.type, name)}`,
    ...exported.parameters.map(parameterNote),
    ...exported.aliases.map((alias) => `Also exported as \`${alias}\``),
  ];
  return paragraphs(
    `# ${name}${generics?.length && !exported.signature ? `\\<${generics.join(', ')}\\>` : ''}`,
    description,
    `\`\`\`ts\nimport ${isType ? 'type ' : ''}{ ${name} } from '${from}';\n\`\`\``,
    facts.flatMap((fact) => (fact ? `- ${fact}` : [])).join('\n'),
    ...Object.entries(HEADINGS).flatMap(([group, heading]) =>
      section(
        heading,
        exported.members.filter((member) => member.group === group),
        name,
      ),
    ),
  );
}

function section(heading, members, owner) {
  if (!members.length) return [];
  const hasTypes = members.some(({ type }) => type);
  const rows = members.map((member, at) => {
    const { name, signature = '', type, isOptional, isStatic, isRequired, parameters } = member;
    const isFirst = members.findIndex((one) => one.name === name) === at;
    const anchor = isFirst ? `<a id="${name}"></a>` : '';
    const written = `${isStatic ? 'static ' : ''}${name}${isOptional ? '?' : ''}${signature}`;
    const notes = [
      isRequired && '**Required.**',
      member.description,
      ...parameters.map(parameterNote),
    ];
    return [
      anchor + code(written, owner, name),
      ...(hasTypes ? [code(type, owner)] : []),
      notes.filter(Boolean).join(' '),
    ];
  });
  return [
    `## ${heading}`,
    table(['Name', ...(hasTypes ? ['Type'] : []), 'Description'], rows),
    heading === 'Inputs' && bindingNote(members),
  ];
}

/** What the types of the inputs leave out. */
function bindingNote(inputs) {
  const strict = inputs.filter(({ mayBeEmpty }) => !mayBeEmpty).map(({ name }) => `\`${name}\``);
  const but = strict.length ? ` but ${new Intl.ListFormat('en-GB').format(strict)}` : '';
  return strict.length < inputs.length && `Each input${but} also takes \`null\` and \`undefined\`.`;
}

const parameterNote = ({ name, description }) => `\`${name}\`: ${description}`;

/** Code in which each export but those in `except` is a link. */
function code(text, ...except) {
  const linked = [...NAMES].filter((name) => !except.includes(name)).join('|');
  return text
    .split(new RegExp(`(?<![\\w'])(${linked})\\b`))
    .map((part, at) => (at % 2 ? `[\`${part}\`](${part}.md)` : part.replace(/\S(.*\S)?/, '`$&`')))
    .join('');
}

function table(header, rows) {
  const cell = (text) => text.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ');
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map(cell).join(' | ')} |`)
    .join('\n');
}

function titleOf(page) {
  return /^# (.*)/.exec(readFileSync(join(ROOT, 'docs', page), 'utf8'))[1];
}

const paragraphs = (...all) => `${all.filter(Boolean).join('\n\n')}\n`;
