import type { DissolvePictureRef, SlideErrorReason } from 'dissolve-lib/core';
import { Countdown, isTime } from 'dissolve-lib/util';
import type { Clip } from './clip';
import type { VideoSlide } from './video-slide';

/** A fade starts and ends on frames, so it is set off this much early, in ms. */
const LEAD = 60;
/** A clip is given at least this long to move on, in ms. */
const SHORTEST_STALL = 500;

/** Keeps a loaded clip and its slide in step: the clip obeys the show, and sets the slide's time. */
export class PlaybackSync {
  readonly #clip: Clip;
  readonly #video: HTMLVideoElement;
  readonly #picture: DissolvePictureRef<VideoSlide>;
  /** Runs until something is due that no event tells of: the start in a sequence, or the next fade. */
  readonly #alarm = new Countdown(() => this.sync());
  readonly #stall = new Countdown(() => {
    if (this.#video.currentTime === this.#lastTime) this.fail('timeout');
    else this.sync();
  });
  #release: (() => void) | undefined;
  /** When it is to start, on the clock of `performance.now()`; set once its slide comes in. */
  #startsAt: number | undefined;
  #lastTime = -1;
  #wasStopped = false;
  #finished = false;
  /** What the visitor last chose with the clip's own controls. That holds until the show's button is used. */
  #choice: 'played' | 'paused' | undefined;

  constructor(clip: Clip, video: HTMLVideoElement, picture: DissolvePictureRef<VideoSlide>) {
    this.#clip = clip;
    this.#video = video;
    this.#picture = picture;
  }

  /** Brings the clip and the slide into line with how things stand. It may be called at any time. */
  sync(): void {
    const clip = this.#clip;
    const picture = this.#picture;
    if (clip.state === 'over') return;
    this.#answer(clip.notice());
    this.#followButton();
    clip.setSound(picture.slide().muted === false);

    const { delay, fade, hasNext, autoplay = true } = picture.playback.timing();
    if (picture.state() !== 'cued') this.#startsAt ??= performance.now() + delay;
    const untilStart = (this.#startsAt ?? Infinity) - performance.now();
    const setsTheTime =
      autoplay && picture.playback.count() > 1 && typeof picture.slide().interval !== 'number';
    // One that is shorter than its fades goes round, rather than freeze under the second.
    const isShort = clip.length < 2 * fade;
    const loops = (!setsTheTime || isShort) && this.#choice !== 'played';
    const mayPlay = untilStart <= 0 && this.#mayPlay();

    clip.setLoop(loops);
    if (loops && mayPlay && clip.ended) clip.rewind();
    if (mayPlay && !clip.ended) clip.play();
    else clip.pause();

    const untilEnd = clip.length - clip.elapsed;
    const untilFade = isShort ? 0 : untilEnd - (hasNext ? fade + LEAD : 0);
    const isDone = untilStart <= 0 && (untilFade <= 0 || clip.ended);
    const leads = setsTheTime && clip.state !== 'refused';
    if (leads && isDone) this.#finish();
    this.#keep(leads && !isDone);

    const nextDue = leads && untilFade > 0 ? untilFade : untilEnd;
    this.#setAlarm(untilStart > 0 ? untilStart : clip.running ? nextDue : 0);
    this.#watchForStall();
    // A length that is not known shows as no progress.
    const progress = {
      running: clip.running,
      duration: clip.length || Infinity,
      elapsed: clip.elapsed,
    };
    picture.playback.reportProgress(leads ? progress : undefined);
  }

  /** Reports that it cannot go on, and lets the show do so. */
  fail(reason: SlideErrorReason): void {
    if (this.#clip.state === 'over') return;
    this.stop();
    this.#picture.fail(reason);
  }

  stop(): void {
    this.#clip.stop();
    this.#alarm.reset();
    this.#stall.reset();
    this.#keep(false);
  }

  #mayPlay(): boolean {
    const picture = this.#picture;
    const unseen = picture.holds().some((hold) => hold === 'hidden' || hold === 'offscreen');
    // After a cut it lies beneath the next slide for a moment, where it is not to be heard.
    const isCutOff = picture.state() === 'leaving' && !picture.playback.timing().fade;
    if (unseen || isCutOff) return false;
    return this.#choice ? this.#choice === 'played' : !picture.playback.stopped();
  }

  /** Decides what it means that someone else has paused or played the element. */
  #answer(change: 'paused' | 'played' | undefined): void {
    const clip = this.#clip;
    const picture = this.#picture;
    // The browser pauses what has left the page or the screen, and iOS one clip when the next sounds.
    const isOnShow = picture.state() === 'entering' || picture.state() === 'shown';
    if (change === 'paused' && picture.state() === 'leaving' && clip.sounds) clip.silence();
    if (!change || !isOnShow || !this.#video.isConnected || document.visibilityState === 'hidden')
      return;

    if (picture.slide().controls) this.#choice = change;
    else if (change === 'paused' && clip.sounds && anotherSounds(this.#video)) clip.silence();
    // A media key, or headphones that were pulled out: that is the visitor's doing.
    else if (clip.sounds) picture.playback.setPaused(change === 'paused');
  }

  #followButton(): void {
    const stopped = this.#picture.playback.stopped();
    if (stopped === this.#wasStopped) return;
    this.#wasStopped = stopped;
    this.#choice = undefined;
    if (!stopped) this.#clip.forgetRefusals();
  }

  #finish(): void {
    if (!this.#finished) this.#picture.finish();
    this.#finished = true;
  }

  #setAlarm(wait: number): void {
    this.#alarm.reset(wait);
    this.#alarm.run(wait > 0 && isTime(wait));
  }

  #watchForStall(): void {
    const time = this.#video.currentTime;
    const patience = Math.max(this.#picture.playback.timing().loadTimeout, SHORTEST_STALL);
    if (time !== this.#lastTime) this.#stall.reset(patience);
    this.#lastTime = time;
    this.#stall.run(this.#clip.state === 'playing');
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

function anotherSounds(video: HTMLVideoElement): boolean {
  const players = [...document.querySelectorAll<HTMLMediaElement>('audio,video')];
  return players.some((other) => other !== video && !other.paused && !other.muted);
}
