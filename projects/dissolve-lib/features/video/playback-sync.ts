import type { DissolvePictureRef, SlideErrorReason } from 'dissolve-lib/core';
import { ClipClock, hasEnded } from 'dissolve-lib/engine/clips';
import { Countdown, isTime } from 'dissolve-lib/util';
import type { Clip } from './clip';
import type { VideoSlide } from './video-slide';

/** A fade starts and ends on frames, so it is triggered this much early, in ms. */
const FADE_HEAD_START = 60;

/** Syncs a loaded clip with its slide: the slideshow plays and pauses it, and it sets the interval. */
export class PlaybackSync {
  readonly #clip: Clip;
  readonly #video: HTMLVideoElement;
  readonly #picture: DissolvePictureRef<VideoSlide>;
  /** Fires for what has no media event: the start in a sequence, or the next fade. */
  readonly #timer = new Countdown(() => this.sync());
  readonly #clock: ClipClock;
  #release: (() => void) | undefined;
  /** When it should start, as `performance.now()`; set when its slide enters. */
  #startsAt: number | undefined;
  #wasStopped = false;
  #finished = false;
  /** The user's last choice on the clip's own controls, until the slideshow's button is used. */
  #choice: 'played' | 'paused' | undefined;

  constructor(clip: Clip, video: HTMLVideoElement, picture: DissolvePictureRef<VideoSlide>) {
    this.#clip = clip;
    this.#video = video;
    this.#picture = picture;
    this.#clock = new ClipClock(video, () => this.sync());
  }

  /** Updates the clip and the slide from the current state. Safe to call at any time. */
  sync(): void {
    const clip = this.#clip;
    const picture = this.#picture;
    const video = this.#video;
    if (clip.state === 'stopped') return;
    if (this.#clock.stalled) return this.fail('timeout');
    if (video.error) return this.fail('error');
    this.#onExternalChange(clip.detectExternalChange());
    this.#followButton();
    clip.setSound(picture.slide().muted === false);

    const { delay, fade, hasNext, loadTimeout, autoplay = true } = picture.playback.timing();
    if (picture.state() !== 'cued') this.#startsAt ??= performance.now() + delay;
    const untilStart = (this.#startsAt ?? Infinity) - performance.now();
    const setsInterval =
      autoplay && picture.playback.count() > 1 && typeof picture.slide().interval !== 'number';
    // A clip that is shorter than its two fades loops, rather than freezing in the second.
    const isShort = this.#clock.progress.duration < 2 * fade;
    const loops = (!setsInterval || isShort) && this.#choice !== 'played';
    const mayPlay = untilStart <= 0 && this.#mayPlay();

    clip.setLoop(loops);
    if (loops && mayPlay && hasEnded(video)) clip.rewind();
    if (mayPlay && !hasEnded(video)) clip.play();
    else clip.pause();

    this.#clock.watchForStall(loadTimeout);
    const { progress } = this.#clock;
    const untilEnd = progress.duration - progress.elapsed;
    const untilFade = isShort ? 0 : untilEnd - (hasNext ? fade + FADE_HEAD_START : 0);
    const isDone = untilStart <= 0 && (untilFade <= 0 || hasEnded(video));
    const drivesSlide = setsInterval && clip.state !== 'blocked';
    if (drivesSlide && isDone) this.#finish();
    this.#keep(drivesSlide && !isDone);

    const nextDue = drivesSlide && untilFade > 0 ? untilFade : untilEnd;
    this.#setTimer(untilStart > 0 ? untilStart : progress.running ? nextDue : 0);
    picture.playback.reportProgress(drivesSlide ? progress : undefined);
  }

  /** Reports the failure, and lets the slideshow continue. */
  fail(reason: SlideErrorReason): void {
    if (this.#clip.state === 'stopped') return;
    this.stop();
    this.#picture.fail(reason);
  }

  stop(): void {
    this.#clip.stop();
    this.#timer.reset();
    this.#clock.destroy();
    this.#keep(false);
  }

  #mayPlay(): boolean {
    const picture = this.#picture;
    const isHidden = picture.holds().some((hold) => hold === 'hidden' || hold === 'offscreen');
    // After a cut it stays below the next slide for a moment, and must be silent.
    const isCutOff = picture.state() === 'leaving' && !picture.playback.timing().fade;
    if (isHidden || isCutOff) return false;
    return this.#choice ? this.#choice === 'played' : !picture.playback.stopped();
  }

  /** Handles a pause or a play that did not come from us. */
  #onExternalChange(change: 'paused' | 'played' | undefined): void {
    const clip = this.#clip;
    const picture = this.#picture;
    // Browsers pause a clip that leaves the DOM or the screen, and iOS when another has sound.
    const isInView = picture.state() === 'entering' || picture.state() === 'shown';
    if (change === 'paused' && picture.state() === 'leaving' && clip.audible) clip.silence();
    if (!change || !isInView || !this.#video.isConnected || document.visibilityState === 'hidden')
      return;

    if (picture.slide().controls) this.#choice = change;
    else if (change === 'paused' && clip.audible && isOtherAudible(this.#video)) clip.silence();
    // A media key, or unplugged headphones: treat it as the user's choice.
    else if (clip.audible) picture.playback.setPaused(change === 'paused');
  }

  #followButton(): void {
    const stopped = this.#picture.playback.stopped();
    if (stopped === this.#wasStopped) return;
    this.#wasStopped = stopped;
    this.#choice = undefined;
    if (!stopped) this.#clip.resetBlocked();
  }

  #finish(): void {
    if (!this.#finished) this.#picture.finish();
    this.#finished = true;
  }

  #setTimer(wait: number): void {
    this.#timer.reset(wait);
    this.#timer.run(wait > 0 && isTime(wait));
  }

  #keep(kept: boolean): void {
    if (kept) {
      this.#release ??= this.#picture.keep();
    } else {
      this.#release?.();
      this.#release = undefined;
    }
  }
}

function isOtherAudible(video: HTMLVideoElement): boolean {
  const players = [...document.querySelectorAll<HTMLMediaElement>('audio,video')];
  return players.some((other) => other !== video && !other.paused && !other.muted);
}
