import { Marked, Renderer } from 'marked';
import { anchorOf, plain } from './headings';

/**
 * A page of the manual as HTML, with its links led to the demo's own pages. `address` is that of the
 * page, and links to `current` are marked.
 */
export function toHtml(markdown: string, address: string, current?: string): string {
  let tables = 0;
  const marked = new Marked({
    renderer: {
      code(token) {
        // What scrolls sideways has to be within the keyboard's reach.
        const pre = Renderer.prototype.code.call(this, token).replace('<pre', '<pre tabindex="0"');
        return `<div class="code"><button type="button" class="copy" aria-live="polite">Copy</button>${pre}</div>`;
      },
      heading({ tokens, text, depth }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        const target = targetOf(href, address);
        const mark = target === current ? ' aria-current="page"' : '';
        return target ? `<a href="${target}"${mark}>${label}</a>` : label;
      },
      table({ header, rows }) {
        // On a phone a row is a block, in which each cell needs the name of its column.
        const names = header.map(({ text }) =>
          plain(text).replace(/[<"]/g, (sign) => `&#${sign.charCodeAt(0)};`),
        );
        const head = header.map(({ tokens }) =>
          tokens.length ? `<th>${this.parser.parseInline(tokens)}</th>` : '<td></td>',
        );
        const body = rows.map((cells) => {
          const all = cells.map(
            ({ tokens }, at) =>
              `<td data-column="${names[at]}">${this.parser.parseInline(tokens)}</td>`,
          );
          return `<tr>${all.join('')}</tr>`;
        });
        return (
          `<div class="table" tabindex="0" role="group" aria-label="Table ${++tables}">` +
          `<table><thead><tr>${head.join('')}</tr></thead><tbody>${body.join('')}</tbody></table></div>`
        );
      },
    },
  });
  return marked.parse(markdown, { async: false });
}

/** Nothing for a file of the repository that is no page of the manual. */
function targetOf(href: string, address: string): string | undefined {
  if (href.startsWith('http')) return href;
  if (href.startsWith('#')) return address + href;
  if (href.startsWith('../README.md')) return href.replace('../README.md', 'manual');
  if (href.startsWith('../') && address.startsWith('reference'))
    return targetOf(href.slice('../'.length), 'manual');
  const [, inReference, page, anchor = ''] =
    /^(?:docs\/)?(reference\/)?([\w-]+)\.md(#.*)?$/.exec(href) ?? [];
  if (inReference || address.startsWith('reference'))
    return `reference/${page}`.replace('/index', '') + anchor;
  return page && page !== 'CONTRIBUTING' ? `manual/${page}${anchor}` : undefined;
}
