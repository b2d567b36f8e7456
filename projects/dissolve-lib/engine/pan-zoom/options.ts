import type {
  KenBurnsDirection,
  KenBurnsInput,
  KenBurnsOptions,
  KenBurnsView,
} from 'dissolve-lib/core';
import {
  check,
  checkChoice,
  checkEasing,
  checkNumber,
  checkPoint,
  checkTime,
} from 'dissolve-lib/util';

export const DIRECTIONS: readonly KenBurnsDirection[] = [
  'auto',
  'in',
  'out',
  'left',
  'right',
  'up',
  'down',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
];

const MAX_ZOOM = 1000;

/** Validates a binding. Returns its options, or `false` if it turns the move off. */
export function checkKenBurns(value: KenBurnsInput): KenBurnsOptions | false {
  if (value === true || value === '' || value === 'true') return {};
  if (value === false || value === 'false' || value === null || value === undefined) return false;
  check(typeof value === 'object', 'kenBurns', value, 'a boolean or an object of options');

  checkNumber('kenBurns.zoom', value.zoom ?? 1, 1, MAX_ZOOM);
  checkChoice('kenBurns.direction', value.direction ?? 'auto', DIRECTIONS);
  checkTime('kenBurns.duration', value.duration ?? 0);
  checkEasing('kenBurns.easing', value.easing);
  checkPoint('kenBurns.focus', value.focus);
  for (const end of ['from', 'to'] as const) {
    const view = value[end] && toView(value[end]);
    checkPoint(`kenBurns.${end}`, view);
    checkNumber(`kenBurns.${end}.zoom`, view?.zoom ?? 1, 1, MAX_ZOOM);
  }
  return value;
}

/** Fills in a view's defaults. */
export function toView({ x = 0.5, y = 0.5, zoom = 1 }: Partial<KenBurnsView>): KenBurnsView {
  return { x, y, zoom };
}
