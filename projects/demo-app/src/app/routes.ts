import type { Routes } from '@angular/router';

/** The pages, as the menu groups them. */
export const GROUPS: Record<string, Routes> = {
  Pictures: [
    { path: 'hero', title: 'Hero', loadComponent: () => import('./pages/hero-page') },
    { path: 'gallery', title: 'Gallery', loadComponent: () => import('./pages/gallery-page') },
    {
      path: 'viewer',
      title: 'Viewer and zoom',
      loadComponent: () => import('./pages/viewer-page'),
    },
    { path: 'video', title: 'Video', loadComponent: () => import('./pages/video-page') },
    { path: 'frame', title: 'Photo frame', loadComponent: () => import('./pages/frame-page') },
  ],
  'Your own markup': [
    { path: 'swap', title: 'Swap', loadComponent: () => import('./pages/swap-page') },
    { path: 'services', title: 'Services', loadComponent: () => import('./pages/services-page') },
    { path: 'motion', title: 'Motion', loadComponent: () => import('./pages/motion-page') },
    { path: 'triggers', title: 'Triggers', loadComponent: () => import('./pages/triggers-page') },
    {
      path: 'css-carousel',
      title: 'CSS carousel',
      loadComponent: () => import('./pages/carousel-page'),
    },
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

const manual = { title: 'Manual', loadComponent: () => import('./manual/manual-page') };

export const routes: Routes = [
  { path: '', title: 'dissolve-lib', loadComponent: () => import('./pages/home-page') },
  ...Object.values(GROUPS).flat(),
  { path: 'manual', ...manual },
  { path: 'manual/:page', ...manual },
];
