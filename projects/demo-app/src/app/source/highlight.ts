// Only the build runs this, so no browser downloads a highlighter.
import { inject, TransferState } from '@angular/core';
import { createCssVariablesTheme, createHighlighterCore, type ThemedToken } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import angular from 'shiki/langs/angular-ts.mjs';
import { COLOURS, type Run } from './colours';
import { SOURCES } from './example-sources';

let found: Promise<Record<string, Run[][]>> | undefined;

/** Puts the colours of all examples into a page, since the visitor may go on to any other. */
export async function highlightExamples(): Promise<void> {
  inject(TransferState).set(COLOURS, await (found ??= findColours()));
}

async function findColours(): Promise<Record<string, Run[][]>> {
  const { codeToTokensBase } = await createHighlighterCore({
    themes: [createCssVariablesTheme({ name: 'kinds' })],
    langs: [angular],
    engine: createJavaScriptRegexEngine(),
  });
  const options = { lang: 'angular-ts', theme: 'kinds', tokenizeTimeLimit: 0 };
  return Object.fromEntries(
    Object.entries(SOURCES).map(([name, code]) => [
      name,
      codeToTokensBase(code, options).map((line) => line.map(toRun)),
    ]),
  );
}

function toRun({ content, color = '' }: ThemedToken): Run {
  return [content.length, /token-([a-z]+)/.exec(color)?.[1] ?? ''];
}
