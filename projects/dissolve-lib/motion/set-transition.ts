import { checkElement } from './checks';

const LONGHAND = /^(Property|Duration|TimingFunction|Delay|Behavior)$/;
const COMMA_OUTSIDE_BRACKETS = /,\s*(?![^(]*\))/;

/**
 * Sets an inline transition: a longhand by its suffix (`'Duration', '1s'`), one for a CSS property
 * beside any others (`'opacity', '1s ease'`), or the whole shorthand. An empty value clears, and
 * `'all'` replaces every other.
 */
export function setTransition(
  element: Element & ElementCSSInlineStyle,
  property: string,
  value?: string,
): void {
  checkElement('setTransition', element);
  const { style } = element;
  if (value === undefined || !property) {
    style.transition = value ?? property;
  } else if (LONGHAND.test(property)) {
    style.setProperty(dashed(`transition${property}`), value);
  } else {
    const name = dashed(property);
    const others = style.transition
      .split(COMMA_OUTSIDE_BRACKETS)
      .filter(
        (entry) => entry && entry !== 'none' && name !== 'all' && !entry.split(' ').includes(name),
      );
    style.transition = [...others, ...(value ? [`${name} ${value}`] : [])].join(', ');
  }
}

/** Turns a name such as `marginTop`, `webkitLineClamp` or `cssFloat` into its CSS property. */
export function dashed(name: string): string {
  if (name.startsWith('--')) return name;
  if (name === 'cssFloat') return 'float';
  return name.replace(/^(?=webkit[A-Z])|[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
