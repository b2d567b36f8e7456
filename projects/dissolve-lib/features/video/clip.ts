import { spanOf } from './time-range';

/**
 * What we last made of a media element. The browser, the system and the visitor pause and play it too,
 * which shows as a difference between this and its `paused`.
 * - `still`: paused by us, or not yet started
 * - `playing`: `play()` has been called, though it may be waiting for data
 * - `refused`: the browser does not let it play, even muted
 * - `over`: it has failed, or has been given up
 */
export type ClipState = 'still' | 'playing' | 'refused' | 'over';

/** A browser stops this close to the end of a fragment, in seconds. */
const END_SLACK = 0.02;

/** One media element: whether it plays, whether it sounds, and which part of its file. It knows no slide. */
export class Clip {
  state: ClipState = 'still';

  readonly #video: HTMLVideoElement;
  readonly #onChange: () => void;
  /** Whether it has to do without the sound that it asks for. */
  #silenced = false;
  /** What `muted` was last set to. Another value on the element is the visitor's choice. */
  #muted: boolean | undefined;

  constructor(video: HTMLVideoElement, onChange: () => void) {
    this.#video = video;
    this.#onChange = onChange;
  }

  /** In ms; `NaN` or `Infinity` while it is not known. */
  get length(): number {
    const { start, end } = spanOf(this.#video.currentSrc);
    return 1000 * (Math.min(end, this.#video.duration) - start);
  }

  /** In ms. */
  get elapsed(): number {
    return 1000 * (this.#video.currentTime - spanOf(this.#video.currentSrc).start);
  }

  get ended(): boolean {
    const video = this.#video;
    return video.ended || video.currentTime >= spanOf(video.currentSrc).end - END_SLACK;
  }

  /** Whether it is moving, rather than waiting for data. */
  get running(): boolean {
    return this.state === 'playing' && this.#video.readyState >= HTMLMediaElement.HAVE_FUTURE_DATA;
  }

  get sounds(): boolean {
    return !this.#video.muted && this.#video.volume > 0;
  }

  /** Takes note of what someone else has done to the element, and tells which it was. */
  notice(): 'paused' | 'played' | undefined {
    const { paused } = this.#video;
    if (this.state === 'playing' && paused) {
      this.state = 'still';
      return this.ended ? undefined : 'paused';
    }
    if ((this.state === 'still' || this.state === 'refused') && !paused) {
      this.state = 'playing';
      return 'played';
    }
    return undefined;
  }

  setSound(wanted: boolean): void {
    const muted = !wanted || this.#silenced;
    if (muted === this.#muted) return;
    this.#video.muted = this.#muted = muted;
    // A browser that allows no sound pauses a clip that is given some.
    if (this.state === 'playing' && this.#video.paused) this.#start();
  }

  /** Has it go on without sound. */
  silence(): void {
    this.#silenced = true;
    this.#video.muted = this.#muted = true;
  }

  /** The browser may allow now what it refused before, as after a press. */
  forgetRefusals(): void {
    this.#silenced = false;
    if (this.state === 'refused') this.state = 'still';
  }

  /** The element's own `loop` knows nothing of fragments, so for those `rewind` does the work. */
  setLoop(loops: boolean): void {
    const { start, end } = spanOf(this.#video.currentSrc);
    this.#video.loop = loops && !start && end === Infinity;
  }

  rewind(): void {
    this.#video.currentTime = spanOf(this.#video.currentSrc).start;
  }

  play(): void {
    if (this.state === 'still') this.#start();
  }

  pause(): void {
    if (this.state !== 'playing') return;
    this.state = 'still';
    this.#video.pause();
  }

  stop(): void {
    this.pause();
    this.state = 'over';
  }

  #start(): void {
    this.state = 'playing';
    this.#video.play().catch(({ name }) => {
      // Anything else is a pause that overtook it, or comes with an `error` event.
      if (name !== 'NotAllowedError' || this.state === 'over') return;
      this.state = this.#video.muted ? 'refused' : 'still';
      this.silence();
      this.#onChange();
    });
  }
}
