import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import type { DissolveFeature } from 'dissolve-lib';
import { map } from 'rxjs';

/** Fetches pictures through HttpClient, whose interceptors add the app's token. */
export function withToken(): DissolveFeature {
  return {
    feature: 'token',
    prepare: (slide, { signal }) =>
      inject(HttpClient)
        .get(slide.src, { responseType: 'blob' })
        .pipe(
          map((blob) => {
            const src = URL.createObjectURL(blob);
            signal.addEventListener('abort', () => URL.revokeObjectURL(src));
            return { ...slide, src };
          }),
        ),
  };
}
