import assert from 'node:assert/strict';
import { it } from 'node:test';
import { serveLab } from '../../e2e/support/server.mjs';
import { isBlend, isDipOrGlare } from '../../scripts/frames.mjs';
import { runCheck } from './run-check.mjs';
import { openScreen } from './screen.mjs';
import { until } from './until.mjs';

/* global lab */

export const BOX = { width: 480, height: 270 };
export const RGB = ['ff0000', '00ff00', '0000ff'].map((colour) => `/test/${colour}.jpg`);
export const WHITES = ['640x360', '301x907', '1003x211'].map(
  (size) => `/test/white.jpg?size=${size}`,
);
export const QUICK = { interval: 250, transitionDuration: 500 };
export const QUICKER = { interval: 200, transitionDuration: 120 };

/** A flash may last a single frame, so the screen is read this often, in ms. */
const HALF_A_FRAME = 8;

/** Controls the lab in one engine, and reads what that puts on the screen. */
export class Lab {
  page;
  #launch;
  #site;
  #screen;
  /** Where the page begins on the screen. */
  #corner;

  /** `leftOut` names what this engine is known to get wrong now and then. */
  constructor(launch, leftOut) {
    this.#launch = launch;
    this.leftOut = leftOut;
  }

  check(name, work) {
    it(name, (test) => runCheck(work, this, (message) => test.diagnostic(message)));
  }

  async start() {
    [this.#site, this.#screen] = [await serveLab(), await openScreen()];
    this.page = await this.#launch({ ...process.env, DISPLAY: this.#screen.display });
    console.log(this.page.version);
    await this.open('client/empty');
    await this.page.evaluate(() => void (document.body.style.background = '#f0f'));
    await until('the page is on the screen', () => {
      this.#corner = this.#screen.findMagenta();
      return this.#corner && this.frame().at(1, 1).join() === '255,0,255';
    });
  }

  async stop() {
    // A browser that has died cannot be asked to close.
    await this.page?.close().catch(() => undefined);
    await this.#screen?.close();
    this.#site?.close();
  }

  /** Whether a process that the page needs has gone. */
  hasDied() {
    return this.page.hasDied();
  }

  async open(path) {
    await this.page.goto(`${this.#site.origin}/lab/${path}`);
    await until('the lab is ready', () => this.page.evaluate(() => globalThis.lab?.stable));
  }

  /** Opens a page with one slideshow. */
  async play(inputs, features = 'plus') {
    const style = { width: `${BOX.width}px` };
    await this.open(`client/slideshow-${features}`);
    await this.page.evaluate((all) => lab.mount(all), {
      controls: false,
      pauseOnHover: false,
      style,
      ...inputs,
    });
  }

  /** The slides that the transitions so far have led to. */
  ends() {
    return this.page.evaluate(() =>
      lab.events.filter(({ type }) => type === 'dissolveEnd').map(({ to }) => to),
    );
  }

  played(count) {
    return until(
      `${count} transitions have ended`,
      async () => (await this.ends()).length >= count,
    );
  }

  /** A part of the page as it is on the screen. Default: the box. */
  frame({ x = 0, y = 0, width, height } = BOX) {
    const { left, top } = this.#corner;
    return this.#screen.frame({ left: left + x, top: top + y, width, height });
  }

  /** The colour in the middle of the box. Reading only that leaves the processor to the browser. */
  colour() {
    return this.frame({ x: BOX.width / 2, y: BOX.height / 2, width: 1, height: 1 }).at(0, 0);
  }

  seeColour(wanted, tolerance = 12) {
    return until(`the colour is ${wanted}`, () =>
      this.colour().every((value, at) => Math.abs(value - wanted[at]) <= tolerance),
    );
  }

  /** What `read` finds in each frame while `work` runs. Without it, the colours in the middle. */
  async watchDuring(work, read) {
    const samples = [];
    const watch = setInterval(
      () => samples.push(read ? read(this.frame()) : this.colour()),
      HALF_A_FRAME,
    );
    await work().finally(() => clearInterval(watch));
    return samples;
  }

  /** The same, between the ends of two transitions. If it is late for the first, it watches as many. */
  async sample(from, to, read) {
    await this.played(from);
    const late = (await this.ends()).length - from;
    return this.watchDuring(() => this.played(to + late), read);
  }

  async assertSteadyBrightness() {
    const pixels = await this.sample(1, 4);
    assert.ok(pixels.filter(isBlend).length > 2, 'No fade was seen.');
    assert.deepEqual(pixels.filter(isDipOrGlare), []);
  }
}
