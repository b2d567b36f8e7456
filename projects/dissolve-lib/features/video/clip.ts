import { hasEnded, timeRangeOf } from 'dissolve-lib/engine/clips';

/**
 * The state that we last gave a media element. The browser, the system and the user pause and play
 * it too, which shows as a difference between this and its `paused`.
 * - `paused`: paused by us, or not yet started
 * - `playing`: `play()` has been called, though it may be waiting for data
 * - `blocked`: the browser does not let it play, even muted
 * - `stopped`: it has failed, or has been unloaded
 */
export type ClipState = 'paused' | 'playing' | 'blocked' | 'stopped';

/** Controls one media element's playback, sound and time range. It knows nothing of slides. */
export class Clip {
  state: ClipState = 'paused';

  readonly #video: HTMLVideoElement;
  readonly #onChange: () => void;
  /** Whether it is muted although the slide asks for sound. */
  #silenced = false;
  /** What `muted` was last set to. Another value on the element is the user's choice. */
  #muted: boolean | undefined;

  constructor(video: HTMLVideoElement, onChange: () => void) {
    this.#video = video;
    this.#onChange = onChange;
  }

  get audible(): boolean {
    return !this.#video.muted && this.#video.volume > 0;
  }

  /** Detects that someone else has paused or played the element, and returns which. */
  detectExternalChange(): 'paused' | 'played' | undefined {
    const { paused } = this.#video;
    if (this.state === 'playing' && paused) {
      this.state = 'paused';
      return hasEnded(this.#video) ? undefined : 'paused';
    }
    if ((this.state === 'paused' || this.state === 'blocked') && !paused) {
      this.state = 'playing';
      return 'played';
    }
    return undefined;
  }

  setSound(wanted: boolean): void {
    const muted = !wanted || this.#silenced;
    if (muted === this.#muted) return;
    this.#video.muted = this.#muted = muted;
    // A browser that blocks sound pauses a clip that is unmuted.
    if (this.state === 'playing' && this.#video.paused) this.#start();
  }

  /** Continues muted. */
  silence(): void {
    this.#silenced = true;
    this.#video.muted = this.#muted = true;
  }

  /** The browser may now allow what it blocked before, as after a press. */
  resetBlocked(): void {
    this.#silenced = false;
    if (this.state === 'blocked') this.state = 'paused';
  }

  /** The `loop` attribute ignores media fragments, so for those `rewind` does the looping. */
  setLoop(loops: boolean): void {
    const { start, end } = timeRangeOf(this.#video);
    this.#video.loop = loops && !start && end === Infinity;
  }

  rewind(): void {
    this.#video.currentTime = timeRangeOf(this.#video).start;
  }

  play(): void {
    if (this.state === 'paused') this.#start();
  }

  pause(): void {
    if (this.state !== 'playing') return;
    this.state = 'paused';
    this.#video.pause();
  }

  stop(): void {
    this.pause();
    this.state = 'stopped';
  }

  #start(): void {
    this.state = 'playing';
    this.#video.play().catch(({ name }) => {
      // Any other rejection is from a later `pause()`, or comes with an `error` event.
      if (name !== 'NotAllowedError' || this.state === 'stopped') return;
      this.state = this.#video.muted ? 'blocked' : 'paused';
      this.silence();
      this.#onChange();
    });
  }
}
