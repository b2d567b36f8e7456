import { checkDepth, checkElement } from './checks';

/**
 * When the last transition or animation declared on an element and its descendants ends, in ms,
 * delays included. Endless ones are left out.
 *
 * @param depth - How many levels of descendants count; 0 is the element alone. Default: all.
 */
export function detectAnimationEndTime(element: Element, depth?: number | null): number {
  checkElement('detectAnimationEndTime', element);
  return endOfTree(element, checkDepth('detectAnimationEndTime', depth));
}

function endOfTree(element: Element, depth: number): number {
  const own = Math.max(...stylesOf(element).flatMap((style) => [0, ...endsOf(style)]));
  const children = depth >= 1 ? Array.from(element.children) : [];
  return children.reduce((end, child) => Math.max(end, endOfTree(child, depth - 1)), own);
}

function stylesOf(element: Element): CSSStyleDeclaration[] {
  // jsdom, which has no animations, complains when it is asked about a pseudo-element.
  const pseudos = 'getAnimations' in element ? ['::before', '::after'] : [];
  const generated = pseudos
    .map((pseudo) => getComputedStyle(element, pseudo))
    .filter(({ content }) => content !== 'none');
  return [getComputedStyle(element), ...generated];
}

function endsOf(style: CSSStyleDeclaration): number[] {
  const list = (property: string): string[] => style.getPropertyValue(property).split(/, */);
  // A list that is too short is repeated, as in CSS.
  const nth = (property: string, index: number): string =>
    list(property)[index % list(property).length];
  const time = (property: string, index: number): number => toMs(nth(property, index));

  const transitions = list('transition-property').map((name, index, names) => {
    const overridden = names.slice(index + 1).some((later) => later === name || later === 'all');
    if (name === 'none' || overridden) return 0;
    return time('transition-delay', index) + time('transition-duration', index);
  });
  const animations = list('animation-name').map((name, index) => {
    const laps = nth('animation-iteration-count', index);
    if (name === 'none' || laps === 'infinite') return 0;
    return time('animation-delay', index) + time('animation-duration', index) * Number(laps || 1);
  });
  return [...transitions, ...animations];
}

function toMs(time: string): number {
  const ms = (parseFloat(time) || 0) * (time.endsWith('ms') ? 1 : 1000);
  return Math.round(ms * 1000) / 1000;
}
