import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  type OnDestroy,
  type OnInit,
  type Signal,
  signal,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { Picture } from '../../core/picture';
import { DissolveSlideRef } from '../../core/slide-ref';
import { listen } from '../../private/base/listen';
import { urlOf } from '../../private/base/url';
import { readyAfterRender } from '../../slideshow/feature-waits';
import type { SlideLayer } from '../../slideshow/slide-layer';
import { Clip } from './clip';
import { leaveStill, load, unload } from './media';
import type { VideoSlide } from './video-slide';

const CHANGES = ['playing', 'pause', 'waiting', 'timeupdate', 'durationchange', 'ended'];

/** The markup of a video slide: its poster, and over that its clip. */
@Component({
  selector: 'dissolve-video',
  imports: [Picture],
  template: `
    @let picture = layer.picture;
    @let poster = slide().poster;
    @if (poster) {
      <picture
        [dissolvePicture]="{ src: poster, alt: covered() ? slide().alt : '' }"
        [fit]="picture.objectFit()"
        [position]="picture.position()"
      ></picture>
    }
    <video
      playsinline
      disablepictureinpicture
      preload="auto"
      tabindex="-1"
      [attr.crossorigin]="slide().crossOrigin"
      [attr.aria-label]="slide().alt"
      [style.object-fit]="picture.objectFit()"
      [style.object-position]="picture.position()"
      [style.opacity]="poster && covered() ? 0 : null"
    >
      @for (row of slide().tracks; track $index) {
        <track
          [attr.kind]="row.kind"
          [attr.srclang]="row.srclang"
          [attr.label]="row.label"
          [attr.default]="row.default || null"
          [attr.src]="url(row.src)"
        />
      }
    </video>
  `,
  styles: `
    dissolve-video > * {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }
    [data-state='shown'] > dissolve-video > video {
      transition: opacity 300ms;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VideoView implements OnInit, OnDestroy {
  protected readonly layer = inject(DissolveSlideRef) as SlideLayer;
  protected readonly slide = this.layer.slide as Signal<VideoSlide>;
  protected readonly url = urlOf;
  /** Whether the poster stands in for the clip. */
  protected readonly covered = signal(true);

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  /** Set once there is something to show. */
  readonly #clip = signal<Clip | undefined>(undefined);
  #free: (() => void) | undefined;

  constructor() {
    const { layer } = this;
    // jsdom plays nothing, and there a clip counts as loaded.
    if (globalThis.KeyframeEffect) readyAfterRender(layer, () => this.#load());
    afterRenderEffect(() => {
      const [clip] = [this.#clip(), layer.state(), layer.holds(), layer.stage.status.count()];
      untracked(() => clip?.sync());
    });
  }

  ngOnInit(): void {
    this.layer.moves.set(true);
  }

  ngOnDestroy(): void {
    this.#free?.();
  }

  #load(): Promise<void> {
    const { layer } = this;
    const video = this.#host.querySelector('video')!;
    return new Promise((resolve, reject) => {
      const ready = (): void => {
        this.covered.set(video.readyState < 2);
        this.#clip.set(clip);
        resolve();
      };
      const clip = new Clip(video, layer, ready);
      const sync = (): void => this.#clip()?.sync();
      const watch = listen(video, Object.fromEntries(CHANGES.map((type) => [type, sync])));

      this.#free = () => {
        const lingers = video.isConnected && layer.element.dataset['state'] !== 'hidden';
        if (lingers && video.readyState > 1) leaveStill(video);
        watch.unsubscribe();
        clip.stop();
        unload(video);
      };
      layer.gone.subscribe(this.#free);

      video.muted = this.slide().muted !== false;
      load(video, this.slide(), () => clip.play()).then(() => {
        video.onerror = () => clip.fail('error');
        ready();
      }, reject);
    });
  }
}
