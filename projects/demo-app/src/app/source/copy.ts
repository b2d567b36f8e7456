const SHOWN_FOR = 2000;
const timers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

/** Copies a text, and for a moment says on its button how that went. */
export async function copyOnPress(button: Element, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'The browser would not copy';
  }
  clearTimeout(timers.get(button));
  timers.set(
    button,
    setTimeout(() => (button.textContent = 'Copy'), SHOWN_FOR),
  );
}
