import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  TransferState,
} from '@angular/core';
import { COLOURS, type Run } from './colours';
import { copyOnPress } from './copy';
import { SOURCES } from './example-sources';

interface Line {
  readonly parts: { text: string; kind: string }[];
}

/** A piece of code, with a button that copies it. */
@Component({
  selector: 'demo-source',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header>
      <span>{{ name() }}</span>
      <button #button type="button" aria-live="polite" (click)="copy(button, text())">Copy</button>
    </header>
    <!-- prettier-ignore -->
    <pre tabindex="0" role="group" [attr.aria-label]="name()">@for (line of lines(); track $index) {<code>@for (part of line.parts; track $index) {<span [class]="part.kind">{{ part.text }}</span>}</code>}</pre>
  `,
  styleUrl: './source.css',
})
export class Source {
  /** The file of an example, or a title for `code`. */
  readonly name = input.required<string>();
  readonly code = input<string>();

  private readonly colours = inject(TransferState).get(COLOURS, {});
  protected readonly text = computed(() => this.code() ?? SOURCES[this.name()]);

  protected readonly lines = computed(() =>
    this.text()
      .trimEnd()
      .split('\n')
      .map((line, at) => toLine(line, this.colours[this.name()]?.[at] ?? [])),
  );
  protected readonly copy = copyOnPress;
}

function toLine(line: string, runs: Run[]): Line {
  let end = 0;
  const parts = runs.map(([length, kind]) => ({ text: line.slice(end, (end += length)), kind }));
  return {
    parts: [...parts, { text: `${line.slice(end)}\n`, kind: '' }],
  };
}
