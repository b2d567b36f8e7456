// What must hold in the shop. Each check gets a page of its own.
import { expect as eagerExpect } from '@playwright/test';
import { toFrame } from '../../../scripts/frames.mjs';

const expect = eagerExpect.configure({ timeout: 20_000 });

const shown = (page, id) => page.locator(`#${id} [data-state=shown]`);
const indexOf = async (page, id) => Number(await shown(page, id).getAttribute('data-index'));
const sizeOf = (page, id) =>
  page.locator(`#${id}`).evaluate((host) => {
    const { offsetWidth, offsetHeight } = host.querySelector('.dissolve-viewport') ?? host;
    return [offsetWidth, offsetHeight];
  });

async function plays(page, id, steps = 2) {
  for (let step = 0; step < steps; step++) {
    const index = await indexOf(page, id);
    await expect(shown(page, id)).not.toHaveAttribute('data-index', `${index}`);
  }
}

/** The polls are the clock: ten of them take longer than any slide's rest. */
async function standsStill(page, id) {
  await expect(page.locator(`#${id} [data-state=leaving]`)).toHaveCount(0);
  const before = await shown(page, id).elementHandle();
  for (let poll = 0; poll < 10; poll++) await page.waitForResponse('**/api/photos');
  expect(await before.getAttribute('data-state')).toBe('shown');
}

async function open(page, path) {
  const polled = page.waitForResponse('**/api/photos');
  await page.goto(path);
  await polled;
}

export const CHECKS = {
  async 'a polled list with signed addresses plays, and a swap follows it'(page, shoot) {
    await open(page, '/');
    await plays(page, 'polled', 6);
    await expect(page.locator('#price')).toHaveText('€900');
    await shoot('home');
  },

  async 'the server sends the first picture, and presses before hydration count'(page) {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/*.js', (route) => held.then(() => route.continue()));
    await page.goto('/', { waitUntil: 'commit' });
    await expect.poll(() => sizeOf(page, 'polled')).toEqual([864, 256]);
    await page.locator('#polled .dissolve-toggle').click();
    await page.locator('#polled .dissolve-next').click();
    await page.mouse.move(0, 0);
    release();
    await expect(shown(page, 'polled')).toHaveAttribute('data-index', '1');
    await standsStill(page, 'polled');
  },

  async "it plays in Material's dialog, which focuses its first button"(page, shoot) {
    await open(page, '/');
    await page.getByRole('button', { name: 'Look closer' }).click();
    await page.mouse.move(0, 0);
    await plays(page, 'in-dialog');
    expect((await sizeOf(page, 'in-dialog'))[0]).toBeGreaterThan(400);
    const thumbnail = page.locator('dissolve-thumbnails img').last();
    const address = await thumbnail.getAttribute('src');
    await plays(page, 'in-dialog');
    await expect(thumbnail).toHaveAttribute('src', address);
    await shoot('dialog');
    await page.keyboard.press('Escape');
    await expect(page.locator('#in-dialog')).toHaveCount(0);
    await plays(page, 'polled');
  },

  async "the viewer opens on top of Material's dialog, and Esc closes only itself"(page, shoot) {
    await open(page, '/');
    await page.getByRole('button', { name: 'Look closer' }).click();
    await expect(shown(page, 'in-dialog')).toBeVisible();
    await page.getByRole('button', { name: 'Enlarge' }).click();
    await page.locator('dialog').getByRole('button', { name: 'Zoom in' }).click();
    await expect(page.locator('dialog [data-zoomed]')).toBeVisible();
    await shoot('viewer');
    await page.keyboard.press('Escape');
    await expect(page.locator('dialog')).toHaveCount(0);
    await expect(page.getByRole('button', { name: 'Enlarge' })).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(page.locator('#in-dialog')).toHaveCount(0);
  },

  async 'the generated gallery opens its picture in the viewer'(page) {
    await page.goto('/gallery');
    await expect(page.locator('[ngh]')).toHaveCount(0);
    await page.getByRole('button', { name: 'Enlarge the picture' }).click();
    await page.locator('dialog').getByRole('button', { name: 'Next slide' }).click();
    await expect(page.locator('dissolve-thumbnails [aria-current]')).toHaveAttribute(
      'data-index',
      '1',
    );
    await page.goBack();
    await expect(page.locator('dialog')).toHaveCount(0);
    await expect(page).toHaveURL(/gallery/);
  },

  async 'it plays in a tab, waits while another is chosen, and goes on'(page, shoot) {
    await open(page, '/');
    await page.getByRole('tab', { name: 'Rooms' }).click();
    await plays(page, 'in-tab');
    expect(await sizeOf(page, 'in-tab')).toEqual([432, 243]);
    await shoot('tabs');
    await page.getByRole('tab', { name: 'About' }).click();
    await expect(page.locator('#in-tab [aria-live=polite]')).toHaveCount(1);
    await standsStill(page, 'in-tab');
    await page.getByRole('tab', { name: 'Rooms' }).click();
    await plays(page, 'in-tab');
  },

  async 'a kept page that was left under the pointer plays when it comes back'(page) {
    await open(page, '/');
    await page.locator('#polled').hover();
    await page.getByRole('link', { name: 'Gallery' }).dispatchEvent('click');
    await expect(page.locator('app-gallery dissolve-thumbnails button')).toHaveCount(3);
    await page.getByRole('link', { name: 'Home' }).click();
    await plays(page, 'polled');
  },

  async "Tailwind's utilities win, and its reset breaks nothing"(page, shoot) {
    await open(page, '/layouts');
    await expect(page.locator('#hidden')).toBeHidden();
    await plays(page, 'square');
    await shoot('layouts');
    const sizes = {
      responsive: [160, 90],
      square: [160, 160],
      round: [128, 128],
      capped: [544, 96],
      behind: [277, 128],
      carousel: [277, 128],
      truncated: [160, 24],
      'avatar img': [64, 64],
    };
    const [round, next] = ['#round', '#round .dissolve-next'].map((css) => page.locator(css));
    const rightOf = (part) => part.evaluate((element) => element.getBoundingClientRect().right);
    expect(await rightOf(next)).toBeLessThan(await rightOf(round));
    for (const [id, size] of Object.entries(sizes)) {
      expect([id, await sizeOf(page, id)]).toEqual([id, size]);
    }
  },

  async 'what is typed into a slide outlasts the polls, and its keys are its own'(page) {
    await open(page, '/widgets');
    await page.locator('#cards').hover();
    const note = shown(page, 'cards').getByPlaceholder('Note');
    await note.click();
    await page.mouse.move(0, 0);
    await page.keyboard.type('For Mum');
    await page.keyboard.press('Home');
    await standsStill(page, 'cards');
    await expect(note).toBeFocused();
    await expect(note).toHaveValue('For Mum');
  },

  async 'a slide stays while its menu or its list of options is open'(page, shoot) {
    await open(page, '/widgets');
    for (const opener of ['button', 'combobox']) {
      await page.locator('#cards').hover();
      await shown(page, 'cards').getByRole(opener).click();
      await page.locator('.mat-mdc-menu-item, mat-option').hover();
      await standsStill(page, 'cards');
      await shoot('widgets');
      await page.locator('.mat-mdc-menu-item, mat-option').click();
      await page.mouse.move(0, 0);
      await plays(page, 'cards', 1);
    }
  },

  async 'a drag moves a slider, and a drag across a link swipes without following it'(page) {
    await open(page, '/widgets');
    const drag = async (target, by) => {
      const { x, y, width, height } = await target.boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + by, y + height / 2, { steps: 5 });
      await page.mouse.up();
    };
    await page.locator('#cards .dissolve-toggle').click();
    await expect(page.locator('#cards [data-state=leaving]')).toHaveCount(0);
    const index = await indexOf(page, 'cards');
    await drag(shown(page, 'cards').getByRole('slider'), 100);
    await expect(shown(page, 'cards').getByRole('slider')).toHaveValue('100');
    await drag(shown(page, 'cards').getByRole('link'), -80);
    await expect(shown(page, 'cards')).toHaveAttribute('data-index', `${(index + 1) % 5}`);
    await expect(page).toHaveURL(/widgets/);
  },

  async 'a change of direction turns the keys round'(page) {
    await open(page, '/widgets');
    await page.getByRole('button', { name: 'Arabic' }).click();
    await page.locator('#cards .dissolve-toggle').click();
    const index = await indexOf(page, 'cards');
    await page.keyboard.press('ArrowLeft');
    await expect(shown(page, 'cards')).toHaveAttribute('data-index', `${(index + 1) % 5}`);
  },

  async 'it waits in a collapsed panel, and plays once that opens'(page) {
    await open(page, '/widgets');
    await standsStill(page, 'in-panel');
    await page.getByRole('button', { name: 'Details' }).click();
    await plays(page, 'in-panel');
  },

  async 'it plays when it is hydrated late, after its list has been sent many times'(page) {
    await open(page, '/widgets');
    await standsStill(page, 'deferred');
    await page.locator('#deferred').scrollIntoViewIfNeeded();
    await plays(page, 'deferred');
  },

  async 'a clip plays after one provider, and goes on after its page was kept aside'(page) {
    const isPlaying = () =>
      page.waitForFunction(() => {
        const video = document.querySelector('[data-state=shown] video');
        return video?.currentTime > 0.3 && !video.paused;
      });
    await page.goto('/clips');
    await isPlaying();
    await page.getByRole('link', { name: 'Gallery' }).click();
    await expect(page.locator('video')).toHaveCount(0);
    await page.getByRole('link', { name: 'Clips' }).click();
    await isPlaying();
    await plays(page, 'clips');
  },

  async 'without that provider, the error names it'(page, _shoot, errors) {
    await page.goto('/clips-unprovided');
    await expect.poll(() => errors.join()).toContain('provideDissolve(withVideo())');
    await expect(shown(page, 'clips').locator('img')).toBeVisible();
    await page.close();
    errors.length = 0;
  },

  async 'the generated frame plays picked files, and names one that it cannot'(page, shoot) {
    await page.goto('/frame');
    await expect(page.getByRole('button', { name: 'Full screen' })).toBeAttached();
    const photo = await (await page.request.get('/a.jpg')).body();
    await page.locator('input[multiple]').setInputFiles([
      { name: 'beach.jpg', mimeType: 'image/jpeg', buffer: photo },
      { name: 'IMG_7.HEIC', mimeType: 'image/heic', buffer: Buffer.from('ftypheic') },
    ]);
    await expect(page.getByRole('img', { name: 'beach.jpg' })).toBeVisible();
    await expect(page.getByRole('listitem')).toContainText(/IMG_7.HEIC.*cannot decode HEIC/);
    await shoot('frame');
  },

  async "the generated hero's headline stands out from a white picture"(page, shoot) {
    await page.goto('/hero');
    await shoot('hero');
    await page.addStyleTag({
      content: 'img { filter: brightness(0) invert(1) } h1 { color: #0000 !important }',
    });
    const frame = await toFrame(await page.locator('h1').screenshot());
    // White on a grey of 118 is 4.5:1.
    for (const x of [0.01, 0.5, 0.99]) expect(frame.at(x, 0.4)[0]).toBeLessThan(118);
  },
};
