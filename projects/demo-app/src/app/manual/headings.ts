/** The id of a heading, as GitHub gives it. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .replace(/\s/g, '-');
}

/** The words of a heading, without its Markdown. */
export function plain(heading: string): string {
  return heading.replace(/[`\\]/g, '');
}

export function titleOf(markdown: string): string {
  return plain(/^# (.*)/m.exec(markdown)![1]);
}
