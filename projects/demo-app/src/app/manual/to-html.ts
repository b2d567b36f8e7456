import { Marked } from 'marked';

/** A page of the manual as HTML, with its links led to the demo's own pages. */
export function toHtml(markdown: string, address: string): string {
  let tables = 0;
  const marked = new Marked({
    renderer: {
      heading({ tokens, text, depth }) {
        const id = text
          .toLowerCase()
          .replace(/[^\w\s-]/g, '')
          .replace(/\s/g, '-');
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        const target = targetOf(href, address);
        return target ? `<a href="${target}">${label}</a>` : label;
      },
    },
  });
  // What scrolls sideways has to be within the keyboard's reach.
  return marked
    .parse(markdown, { async: false })
    .replaceAll('<pre>', '<pre tabindex="0">')
    .replaceAll('<th></th>', '<td></td>')
    .replaceAll(
      '<table>',
      () => `<div class="table" tabindex="0" role="group" aria-label="Table ${++tables}"><table>`,
    )
    .replaceAll('</table>', '</table></div>');
}

/** Nothing for a file of the repository that is no page of the manual. */
function targetOf(href: string, address: string): string | undefined {
  if (href.startsWith('http')) return href;
  if (href.startsWith('#')) return address + href;
  if (href.startsWith('../README.md')) return href.replace('../README.md', 'manual');
  const [, page, anchor = ''] = /^(?:docs\/)?([a-z-]+)\.md(#.*)?$/.exec(href) ?? [];
  return page && `manual/${page}${anchor}`;
}
