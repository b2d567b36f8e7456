import type { Params } from '@angular/router';
import { CHOICES, DEFAULTS, type Name } from './settings';

/** What the Playground opens with. Its URL holds whatever differs. */
const FIRST = {
  ...DEFAULTS,
  interval: 2000,
  kenBurns: true,
  indicators: true,
  slides: 6,
  slow: false,
  broken: false,
};

export type State = typeof FIRST;

/** The greatest number that a field takes. */
export const mostOf = (name: keyof State): number => (name === 'slides' ? FIRST.slides : 600_000);

export function toQuery(state: State): Params {
  return Object.fromEntries(
    Object.entries(state).filter(([name, value]) => value !== FIRST[name as keyof State]),
  );
}

/** `refused` names the parameters whose value no field could have given. */
export function fromQuery(query: Params): { state: State; refused: string[] } {
  const given = (Object.keys(FIRST) as (keyof State)[])
    .filter((name) => name in query)
    .map((name) => [name, parse(name, `${query[name]}`)] as const);
  return {
    state: { ...FIRST, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) },
    refused: given.flatMap(([name, value]) => (value === undefined ? name : [])),
  };
}

function parse(name: keyof State, text: string): string | number | boolean | undefined {
  switch (typeof FIRST[name]) {
    case 'boolean':
      return /^(true|false)$/.test(text) ? text === 'true' : undefined;
    case 'number':
      return /^\d+$/.test(text) && +text <= mostOf(name) ? +text : undefined;
    default:
      return (CHOICES[name as Name]?.includes(text) ?? true) ? text : undefined;
  }
}
