import { InjectionToken } from '@angular/core';
import type { ViewerSession } from 'dissolve-lib/viewer/session';

export const SESSION = /* @__PURE__ */ new InjectionToken<ViewerSession>('SESSION');

/** Removes the viewer from the page. */
export const REMOVE = /* @__PURE__ */ new InjectionToken<() => void>('REMOVE');
