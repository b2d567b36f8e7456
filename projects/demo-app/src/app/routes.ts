import type { ActivatedRouteSnapshot, Route, Routes } from '@angular/router';
import { titleOf } from './manual/headings';

/** The pages, as the menu groups them. */
export const GROUPS: Record<string, Routes> = {
  'Your own markup': [
    { path: 'services', title: 'Services', loadComponent: () => import('./pages/services-page') },
    { path: 'carousel', title: 'Carousel', loadComponent: () => import('./pages/recipes-page') },
    { path: 'swap', title: 'Swap', loadComponent: () => import('./pages/swap-page') },
    { path: 'motion', title: 'Motion', loadComponent: () => import('./pages/motion-page') },
    { path: 'triggers', title: 'Triggers', loadComponent: () => import('./pages/triggers-page') },
    {
      path: 'css-carousel',
      title: 'CSS carousel',
      loadComponent: () => import('./pages/carousel-page'),
    },
  ],
  Pictures: [
    { path: 'hero', title: 'Hero', loadComponent: () => import('./pages/hero-page') },
    { path: 'image', title: 'Image', loadComponent: () => import('./pages/image-page') },
    { path: 'gallery', title: 'Gallery', loadComponent: () => import('./pages/gallery-page') },
    {
      path: 'viewer',
      title: 'Viewer and zoom',
      loadComponent: () => import('./pages/viewer-page'),
    },
    { path: 'video', title: 'Video', loadComponent: () => import('./pages/video-page') },
    { path: 'frame', title: 'Photo frame', loadComponent: () => import('./pages/frame-page') },
  ],
  'Try it': [
    { path: 'effects', title: 'Effects', loadComponent: () => import('./pages/effects-page') },
    {
      path: 'playground',
      title: 'Playground',
      loadComponent: () => import('./playground/playground-page'),
    },
    {
      path: 'editor',
      title: 'Ken Burns editor',
      loadComponent: () => import('./editor/editor-page'),
    },
  ],
};

async function contentOf({
  url,
}: ActivatedRouteSnapshot): Promise<{ address: string; text: string | undefined }> {
  const address = url.join('/');
  const isManual = /^(manual|reference)(\/[^/]+)?$/.test(address);
  return {
    address,
    text: isManual ? await (await import('./manual/pages')).textAt(address) : undefined,
  };
}

const manual: Route = {
  title: async (route) => {
    const { text } = await contentOf(route);
    return `${text ? titleOf(text).replace('dissolve-lib', 'Manual') : 'Page not found'} · dissolve-lib`;
  },
  resolve: { content: contentOf },
  loadComponent: () => import('./manual/manual-page'),
};

export const routes: Routes = [
  { path: '', title: 'dissolve-lib', loadComponent: () => import('./pages/home-page') },
  ...Object.values(GROUPS).flat(),
  ...['manual', 'manual/:page', 'reference', 'reference/:page', '**'].map((path) => ({
    path,
    ...manual,
  })),
];
