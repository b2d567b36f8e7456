import { check, type OrDefault } from 'dissolve-lib/util';

export function checkLength(option: string, value: OrDefault<number | string>): number | undefined {
  if (value === null || value === undefined) return undefined;
  check(Number(value) > 0 && Number(value) < Infinity, option, value, 'a number of pixels above 0');
  return Number(value);
}

/** Gives an element the size of its picture through custom properties, so that any rule of the app's wins. */
export function reserveSize(
  element: HTMLElement,
  width: number | undefined,
  height: number | undefined,
): void {
  const { style } = element;
  const set = (name: string, value: string | 0 | undefined): void => {
    if (value) style.setProperty(name, value);
    else if (style.length) style.removeProperty(name);
  };
  if (width && height) element.setAttribute('data-sized', '');
  else element.removeAttribute('data-sized');
  set('--dissolve-width', width && `${+width}px`);
  set('--dissolve-shape', width && height && `${width / height}`);
  // A height that is not `auto` keeps a flex row from stretching it, as on an `<img>`.
  set('--dissolve-height', height && (width ? 'fit-content' : `${+height}px`));
}
