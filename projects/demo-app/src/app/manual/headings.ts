/** The id of a heading, as GitHub gives it. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .replace(/\s/g, '-');
}

/** The words of a heading or a table's cell, without their Markdown. */
export function plain(markdown: string): string {
  return markdown.replace(/\[(.*)\]\(\S*\)/g, '$1').replace(/[`\\]/g, '');
}

export function titleOf(markdown: string): string {
  return plain(/^# (.*)/m.exec(markdown)![1]);
}

/** The headings of a page's sections. */
export function headingsOf(markdown: string): string[] {
  return Array.from(markdown.matchAll(/^#{2,3} (.*)/gm), ([, heading]) => plain(heading));
}
