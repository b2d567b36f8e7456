import { afterNextRender, getDebugNode, Injector, type TemplateRef } from '@angular/core';

/** For development builds. `content` projects the swap's children, which are never shown directly. */
export function warnOfWrongUsage(
  host: Element,
  content: TemplateRef<unknown>,
  hasValue: boolean,
): void {
  const view = content.createEmbeddedView({});
  const nodes: Node[] = view.rootNodes.filter(
    (node: Node) => node instanceof Element || (node instanceof Text && node.data.trim()),
  );
  view.destroy();
  const isOutlet = (node: Node): unknown =>
    node instanceof Element &&
    (node.matches('router-outlet') || node.querySelector('router-outlet'));

  if ([host, ...nodes].some(isOutlet)) {
    console.warn(
      'dissolve-lib: a <dissolve-swap> cannot dissolve the pages of a <router-outlet>. ' +
        'Use provideRouter(routes, withViewTransitions()).',
    );
  } else if (nodes.length && !hasValue) {
    console.warn(
      'dissolve-lib: a <dissolve-swap> shows only what has *dissolve. Put that on its content, as in ' +
        '<p *dissolve="value() as v">, and import DissolveValue.',
    );
  }
}

/** For development builds. Call it in the constructor, while the server's HTML is still there. */
export function warnIfServerContentGoes(host: Element): void {
  const served = host.querySelector('.dissolve-layer')?.firstElementChild;
  if (!served) return;
  afterNextRender(() => {
    // An element that has been hydrated belongs to a view.
    if (getDebugNode(served)!.injector !== Injector.NULL) return;
    console.warn(
      "dissolve-lib: a <dissolve-swap> has replaced the server's content with another branch. " +
        'With @defer (hydrate …), put the swap inside the block, not round it.',
    );
  });
}
