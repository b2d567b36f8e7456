import { effect } from '@angular/core';
import type { ViewerSession } from 'dissolve-lib/viewer/session';

/** An app that puts the index into the URL's path has done so within this many ms. */
const NAVIGATION_TIME = 1000;

/** Recognises the navigations of an app that keeps the index of the viewer's `origin` in the URL. */
export class IndexInUrl {
  readonly #show: ViewerSession['follower'];
  #index: number | undefined;
  #changedAt: number | undefined;

  /** Create it in an injection context. */
  constructor({ follower }: ViewerSession) {
    this.#show = follower;
    this.#index = follower?.currentIndex();
    if (follower) effect(() => this.#noteIndex());
  }

  /** Whether a navigation seems to follow the slideshow. `onMistake` is called if it then removes that. */
  explains(onlyParameters: boolean, onMistake: () => void): boolean {
    this.#noteIndex();
    if (this.#changedAt === undefined) return false;
    // The router changes the URL before it changes the page.
    setTimeout(() => this.#show!.currentElement()?.isConnected || onMistake());
    return onlyParameters || performance.now() - this.#changedAt < NAVIGATION_TIME;
  }

  #noteIndex(): void {
    const index = this.#show?.currentIndex();
    if (index !== this.#index) this.#changedAt = performance.now();
    this.#index = index;
  }
}
