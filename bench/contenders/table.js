// A table of 1,000 changing values, in four ways. Angular compiles it in the page.
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { DissolveSwap, DissolveValue } from 'dissolve-lib';

const CELLS = {
  '@if': '@if (row(); as value) { <span>{{ value }}</span> }',
  'animate.enter':
    '@for (value of [row()]; track value) { <span animate.enter="in" animate.leave="out">{{ value }}</span> }',
  // Angular removes a leaving element at once when its template makes another one elsewhere. So in the
  // row above only one old value fades out. Here two templates take turns, and all of them do.
  'animate.enter, two branches': `
    @if (row() % 2) { <span animate.enter="in" animate.leave="out">{{ row() }}</span> }
    @else { <span animate.enter="in" animate.leave="out">{{ row() }}</span> }`,
  'dissolve-swap':
    '<dissolve-swap><span *dissolve="row() as value">{{ value }}</span></dissolve-swap>',
};

/** Gives a function that changes the first 100. */
export async function start(box, way) {
  const rows = Array.from({ length: 1000 }, (_, index) => signal(2 * index + 1));
  const Table = Component({
    selector: 'app-table',
    imports: [DissolveSwap, DissolveValue],
    template: `<table>@for (line of lines; track $index) { <tr>@for (row of line; track $index) { <td>${CELLS[way]}</td> }</tr> }</table>`,
    styles: `
      td { position: relative; width: 3em; font-size: 10px; color: white }
      .in { animation: fade 400ms }
      .out { position: absolute; left: 1px; animation: fade 400ms reverse }
      @keyframes fade { from { opacity: 0 } }`,
  })(
    class {
      lines = Array.from({ length: 40 }, (_, line) => rows.slice(25 * line, 25 * line + 25));
    },
  );
  const app = await createApplication();
  app.bootstrap(Table, box.appendChild(document.createElement('app-table')));
  return () => rows.slice(0, 100).forEach((row) => row.update((value) => value + 1));
}
