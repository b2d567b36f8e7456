import { afterNextRender, ElementRef, inject } from '@angular/core';

/**
 * Tells a page of the fields that differ from its HTML: those that were used before the script had come,
 * and those that the browser has filled in again after Back. Call it in the constructor, before any binding resets them.
 */
export function adoptFields(): void {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  if (!globalThis.window) return;
  const fields = [...host.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')];
  const restores = fields.flatMap((field) => {
    const { value, checked } = field as HTMLInputElement;
    const isUsed =
      field instanceof HTMLSelectElement
        ? field.selectedIndex > 0
        : checked !== field.defaultChecked ||
          (field.type !== 'checkbox' && value !== field.defaultValue);
    return isUsed
      ? () => Object.assign(field, { value }, field.type === 'checkbox' && { checked })
      : [];
  });
  afterNextRender(() => {
    for (const restore of restores) {
      const field = restore();
      for (const type of ['input', 'change']) field.dispatchEvent(new Event(type));
    }
  });
}
