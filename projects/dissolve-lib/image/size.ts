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
  const wasSized = element.hasAttribute('data-sized');
  if (width && height) element.setAttribute('data-sized', '');
  else element.removeAttribute('data-sized');
  set('--dissolve-width', width && `${+width}px`);
  if (wasSized || (width && height))
    set('--dissolve-shape', width && height && `${width / height}`);
  set('--dissolve-height', width ? undefined : height && `${+height}px`);
}

/**
 * Under a `max-height`, an element with no size needs its picture's shape to become narrower, as an
 * `<img>` does. Otherwise it has none, so that it can be stretched to fill a cell.
 */
export function keepUncropped(
  element: HTMLElement,
  { naturalWidth, naturalHeight }: HTMLImageElement,
): void {
  if (element.hasAttribute('data-sized') || !naturalHeight) return;
  if (getComputedStyle(element).maxHeight === 'none')
    element.style.removeProperty('--dissolve-shape');
  else element.style.setProperty('--dissolve-shape', `${naturalWidth / naturalHeight}`);
}
