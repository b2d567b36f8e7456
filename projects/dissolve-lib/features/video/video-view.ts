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
import {
  decodePicture,
  isRealBrowser,
  listen,
  listenToAll,
  onAbort,
  urlOf,
} from 'dissolve-lib/util';
import { Clip } from './clip';
import { PlaybackSync } from './playback-sync';
import { raiseCues } from './cues';
import { hasFrame, leaveStill, load, unload } from './loading';
import type { VideoSlide } from './video-slide';

/** The events after which a clip may have to be brought into line. */
const CHANGES = ['play', 'playing', 'pause', 'waiting', 'timeupdate', 'durationchange', 'ended'];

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
  readonly #conductor = signal<PlaybackSync | undefined>(undefined);
  #free: (() => void) | undefined;

  constructor() {
    const { picture } = this;
    // The wait begins now, since an error in the app's check puts off what comes after a render.
    if (isRealBrowser()) {
      picture.readyWhen(new Promise((resolve) => afterNextRender(() => resolve(this.#load()))));
    }
    afterRenderEffect(() => {
      // All that the conductor goes by, so that a change in any of it runs this again.
      for (const read of [
        picture.state,
        picture.holds,
        picture.playback.stopped,
        picture.playback.count,
        picture.slide,
      ])
        read();
      const conductor = this.#conductor();
      untracked(() => conductor?.sync());
    });
  }

  ngOnInit(): void {
    this.picture.playback.markMoving();
    this.picture.framing.setFraming({ opaque: true, paintsLate: true });
  }

  ngOnDestroy(): void {
    this.#free?.();
  }

  #load(): Promise<void> {
    const { picture } = this;
    const video = this.#host.querySelector('video')!;
    return new Promise((resolve, reject) => {
      const ready = (): void => {
        this.#conductor.set(conductor);
        resolve();
      };
      const clip = new Clip(video, () => {
        if (this.#conductor()) return conductor.sync();
        // iOS loads no frame before `play()`, and has refused that.
        if (clip.state !== 'refused') clip.play();
        else if (this.showsPoster() || picture.slide().controls) ready();
        else reject();
      });
      const conductor = new PlaybackSync(clip, video, picture);
      const watch = this.#watch(video);

      this.#free = () => {
        // Under `animate.leave` the slide stays in view after it has been given up.
        const lingers = video.isConnected && getComputedStyle(video).visibility === 'visible';
        if (lingers && hasFrame(video) && !this.showsPoster()) leaveStill(video);
        watch.unsubscribe();
        conductor.stop();
        unload(video);
      };
      onAbort(picture.signal, this.#free);
      if (picture.signal.aborted) return;

      picture.framing.setMedia(video);
      // What is played only to have it load is not to be heard.
      clip.setSound(false);
      load(video, picture.slide(), () => clip.play()).then(() => {
        video.onerror = () => conductor.fail('error');
        if (picture.state() === 'cued') clip.pause();
        ready();
      }, reject);
    });
  }

  #watch(video: HTMLVideoElement): Subscription {
    const watch = listenToAll(video, CHANGES, () => this.#conductor()?.sync());
    watch.add(
      listen(video, { playing: () => this.#started.set(!video.paused || this.#started()) }),
    );
    watch.add(listenToAll(video, ['load'], () => raiseCues(video), { capture: true }));
    const poster = this.#host.querySelector('img');
    if (poster) decodePicture(poster).then((whole) => this.#posterFailed.set(!whole));
    return watch;
  }
}
