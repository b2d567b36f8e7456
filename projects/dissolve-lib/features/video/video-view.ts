import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  type OnDestroy,
  type OnInit,
  signal,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import type { Subscription } from 'rxjs';
import { DissolvePicture, DissolvePictureRef } from 'dissolve-lib/core';
import { decodeImage, hasFrame } from 'dissolve-lib/engine/loading';
import { listen, listenToAll, onAbort, platform, urlOf } from 'dissolve-lib/util';
import { Clip } from './clip';
import { PlaybackSync } from './playback-sync';
import { raiseCues } from './cues';
import { replaceWithCanvas, load, unload } from './loading';
import type { VideoSlide } from './video-slide';

/** The markup of a video slide: its poster, and over that its clip. */
@Component({
  selector: 'dissolve-video',
  imports: [DissolvePicture],
  templateUrl: './video-view.html',
  styleUrl: './video-view.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[attr.data-showing]': 'showsPoster() ? "poster" : "clip"',
    '[attr.data-dissolves]': 'picture.state() === "cued" ? null : ""',
  },
})
export class VideoView implements OnInit, OnDestroy {
  protected readonly picture = inject<DissolvePictureRef<VideoSlide>>(DissolvePictureRef);
  protected readonly url = urlOf;
  /** A first frame is often black, so the poster stays until the clip has started. */
  protected readonly showsPoster = computed(() => {
    const { poster, controls } = this.picture.slide();
    return !!poster && !controls && !this.#posterFailed() && !this.#started();
  });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #started = signal(false);
  readonly #posterFailed = signal(false);
  /** Set once there is something to show. */
  readonly #playback = signal<PlaybackSync | undefined>(undefined);
  #cleanUp: (() => void) | undefined;

  constructor() {
    const { picture } = this;
    // Start waiting now, since an error in the app's change detection delays render callbacks.
    if (platform().loadsMedia) {
      picture.readyWhen(new Promise((resolve) => afterNextRender(() => resolve(this.#load()))));
    }
    afterRenderEffect(() => {
      // Track every signal that `sync` reads, so that a change in any of them runs this again.
      const { stopped, count } = picture.playback;
      for (const read of [picture.state, picture.holds, picture.slide, stopped, count]) read();
      const playback = this.#playback();
      untracked(() => playback?.sync());
    });
  }

  ngOnInit(): void {
    this.picture.playback.markMoving();
    this.picture.framing.setFraming({ opaque: true, paintsLate: true });
  }

  ngOnDestroy(): void {
    this.#cleanUp?.();
  }

  #load(): Promise<void> {
    const { picture } = this;
    const video = this.#host.querySelector('video')!;
    return new Promise((resolve, reject) => {
      const ready = (): void => {
        if (!this.#playback()) this.#playback.set(new PlaybackSync(clip, video, picture));
        resolve();
      };
      const clip = new Clip(video, () => {
        if (this.#playback()) return this.#playback()!.sync();
        // iOS loads no frame before `play()`, and has refused that.
        if (clip.state !== 'blocked') clip.play();
        else if (this.showsPoster() || picture.slide().controls) ready();
        else reject();
      });
      const watch = this.#watch(video);

      this.#cleanUp = () => {
        // With `animate.leave`, the slide stays visible after it has been destroyed.
        const staysVisible = video.isConnected && getComputedStyle(video).visibility === 'visible';
        if (staysVisible && hasFrame(video) && !this.showsPoster()) replaceWithCanvas(video);
        watch.unsubscribe();
        this.#playback()?.stop();
        clip.stop();
        unload(video);
      };
      onAbort(picture.signal, this.#cleanUp);
      if (picture.signal.aborted) return;

      picture.framing.setMedia(video);
      // A clip that plays only in order to load must be silent.
      clip.setSound(false);
      load(video, picture.slide(), () => clip.play()).then(() => {
        if (picture.state() === 'cued') clip.pause();
        ready();
      }, reject);
    });
  }

  #watch(video: HTMLVideoElement): Subscription {
    const watch = listen(video, {
      playing: () => this.#started.set(!video.paused || this.#started()),
      timeupdate: () => this.#playback()?.sync(),
    });
    watch.add(listenToAll(video, ['load'], () => raiseCues(video), { capture: true }));
    const poster = this.#host.querySelector('img');
    if (poster) decodeImage(poster).then((loaded) => this.#posterFailed.set(!loaded));
    return watch;
  }
}
