import type { SlideErrorReason } from '../../core/events';
import { Countdown } from '../../private/base/countdown';
import { fadeTime } from '../../slideshow/change';
import type { SlideLayer } from '../../slideshow/slide-layer';

/** A fade starts and ends on frames, so it is set off this much early, in ms. */
const LEAD = 60;

/** Keeps a loaded clip and its slide in step: the clip obeys the holds, and sets the slide's time. */
export class Clip {
  readonly #video: HTMLVideoElement;
  readonly #slide: SlideLayer;
  readonly #onRefusal: () => void;
  /** Runs until something is due that no event tells of: the start in a sequence, or the next fade. */
  readonly #alarm = new Countdown(() => this.sync());
  readonly #stall = new Countdown(() => {
    if (this.#video.currentTime === this.#time) this.fail('timeout');
    else this.sync();
  });
  #release: (() => void) | undefined;
  #startsAt: number | undefined;
  #time = -1;
  #refused = false;
  #over = false;

  constructor(video: HTMLVideoElement, slide: SlideLayer, onRefusal: () => void) {
    this.#video = video;
    this.#slide = slide;
    this.#onRefusal = onRefusal;
  }

  play(): void {
    const video = this.#video;
    video.play().catch(({ name }) => {
      // Anything else is a pause that overtook it, or comes with an `error` event.
      if (name !== 'NotAllowedError') return;
      this.#refused = video.muted;
      video.muted = true;
      if (this.#refused) this.#onRefusal();
      this.sync();
    });
  }

  /** Brings the clip and the slide into line with how things stand. It may be called at any time. */
  sync(): void {
    if (this.#over) return;
    const [video, slide] = [this.#video, this.#slide];
    const { settings, status, stack } = slide.stage;
    const stopped = slide.holds().some((hold) => hold !== 'hover' && hold !== 'drag');
    // The visitor's press on play may lift a refusal.
    if (stopped) this.#refused = false;
    if (slide.state() !== 'cued') this.#startsAt ??= performance.now() + slide.take()!.delay;
    const untilStart = (this.#startsAt ?? Infinity) - performance.now();

    const [length, elapsed, fade] = [
      1000 * video.duration,
      1000 * video.currentTime,
      fadeTime(slide.stage),
    ];
    const setsTheTime = status.count() > 1 && typeof slide.slide().interval !== 'number';
    // One that is shorter than its fades goes round, rather than freeze under the second.
    const isShort = length < 2 * fade;
    const untilFade = isShort ? 0 : length - elapsed - (stack.cued ? fade + LEAD : 0);
    video.loop = !setsTheTime || isShort;

    const plays = untilStart <= 0 && !stopped && !this.#refused && (video.loop || !video.ended);
    if (!plays) video.pause();
    else if (video.paused) this.play();

    const isDone = untilStart <= 0 && (untilFade <= 0 || video.ended);
    const leads = setsTheTime && !this.#refused;
    if (leads && isDone && !slide.finished) slide.finish();
    this.#keep(leads && !isDone);

    const running = plays && video.readyState > 2;
    const wait = untilStart > 0 ? untilStart : running && leads ? untilFade : 0;
    this.#alarm.reset(wait);
    this.#alarm.run(wait > 0 && wait < 2 ** 31);
    if (video.currentTime !== this.#time) this.#stall.reset(Math.max(settings.loadTimeout(), 500));
    this.#time = video.currentTime;
    this.#stall.run(plays);

    // A length that is not known shows as no progress.
    slide.progress.set(leads ? { running, duration: length || Infinity, elapsed } : undefined);
  }

  /** Reports that it cannot go on, and lets the show do so. */
  fail(reason: SlideErrorReason): void {
    if (this.#over) return;
    this.stop();
    this.#video.pause();
    this.#slide.fail(reason);
  }

  stop(): void {
    this.#over = true;
    this.#alarm.reset();
    this.#stall.reset();
    this.#keep(false);
  }

  #keep(kept: boolean): void {
    if (kept) {
      this.#release ??= this.#slide.keep();
    } else {
      this.#release?.();
      this.#release = undefined;
    }
  }
}
