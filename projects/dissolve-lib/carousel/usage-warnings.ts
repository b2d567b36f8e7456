import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { controllersWithToggle } from 'dissolve-lib/engine/controls';

/** For development builds. `warned` holds what has been said of this carousel. */
export function warnOfWrongUsage(
  host: Element,
  controller: ControllerApi,
  warned: Set<string>,
): void {
  const warn = (isWrong: boolean, advice: string): void => {
    if (!isWrong || warned.has(advice)) return;
    warned.add(advice);
    console.warn(`dissolve-lib: ${advice}`);
  };
  // Its markup may be waiting for the list.
  if (!controller.count()) return;
  warn(
    !['aria-label', 'aria-labelledby', 'title'].some((name) => host.getAttribute(name)),
    'a [dissolveCarousel] has no accessible name. Give it an aria-label that says what it holds.',
  );
  warn(
    controller.autoplays() && !controllersWithToggle.has(controller),
    'a [dissolveCarousel] plays by itself, but has no pause button. ' +
      'Put a <button dissolveToggle> inside it, or set autoplay to false.',
  );
  warn(
    !controller.view(),
    'the service of a [dissolveCarousel] has no box, so its items are not waited for or announced. ' +
      'Put [dissolveTracks]="show" on the element round the tracks.',
  );
}
