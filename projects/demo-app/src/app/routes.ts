import type { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '', title: 'dissolve-lib', loadComponent: () => import('./pages/home-page') },
  { path: 'hero', title: 'Hero', loadComponent: () => import('./pages/hero-page') },
  { path: 'gallery', title: 'Gallery', loadComponent: () => import('./pages/gallery-page') },
  { path: 'swap', title: 'Swap', loadComponent: () => import('./pages/swap-page') },
  { path: 'video', title: 'Video', loadComponent: () => import('./pages/video-page') },
  { path: 'frame', title: 'Photo frame', loadComponent: () => import('./pages/frame-page') },
  {
    path: 'editor',
    title: 'Ken Burns editor',
    loadComponent: () => import('./editor/editor-page'),
  },
  {
    path: 'playground',
    title: 'Playground',
    loadComponent: () => import('./playground/playground-page'),
  },
  { path: 'motion', title: 'Motion', loadComponent: () => import('./pages/motion-page') },
  { path: 'triggers', title: 'Triggers', loadComponent: () => import('./pages/triggers-page') },
  {
    path: 'css-carousel',
    title: 'CSS carousel',
    loadComponent: () => import('./pages/carousel-page'),
  },
];
