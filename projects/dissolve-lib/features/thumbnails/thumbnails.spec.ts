import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  DissolveSlideshow,
  DissolveThumbnails,
  provideDissolve,
  withBlurredFill,
  withVideo,
} from 'dissolve-lib';
import { DissolveSlideshowHarness, DissolveThumbnailsHarness } from 'dissolve-lib/testing';

async function render(content: string) {
  @Component({
    imports: [DissolveSlideshow, DissolveThumbnails],
    template: '',
    providers: provideDissolve(withBlurredFill()),
  })
  class Host {
    slides = [
      'a.jpg',
      { src: 'b.jpg', thumbnail: 'small.jpg', fit: 'blur' },
      { src: 'c.mp4', poster: 'c.jpg' },
      'd.mp4',
    ];
  }
  TestBed.configureTestingModule({ providers: provideDissolve({ interval: 1e6 }, withVideo()) });
  TestBed.overrideTemplate(
    Host,
    `<dissolve-slideshow #show [slides]="slides" /><dissolve-thumbnails [for]="show">${content}</dissolve-thumbnails>`,
  );
  const fixture = TestBed.createComponent(Host);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return {
    element: fixture.nativeElement,
    strip: await loader.getHarness(DissolveThumbnailsHarness),
    show: await loader.getHarness(DissolveSlideshowHarness),
  };
}

describe('<dissolve-thumbnails>', () => {
  it('shows the thumbnail, else the poster or the picture, and never fetches a clip', async () => {
    const { strip } = await render('');
    const indexes = await strip.getIndexes();
    expect(await Promise.all(indexes.map((index) => strip.getPictureSrc(index)))).toEqual([
      'a.jpg',
      'small.jpg',
      'c.jpg',
      null,
    ]);
  });

  it('steers and follows a slideshow, whose features add up from nested providers', async () => {
    const { element, strip, show } = await render('');
    await strip.goTo(1);
    expect(await show.getIndex()).toBe(1);
    expect(element.querySelector('[data-state=shown] dissolve-fill')).not.toBeNull();
    await show.next();
    expect(await strip.getIndex()).toBe(2);
    expect(element.querySelector('[data-state=shown] video')).not.toBeNull();
  });

  it("takes the app's own template", async () => {
    const { element } = await render(
      '<ng-template let-index="index" let-active="active">{{ active ? "*" : index }}</ng-template>',
    );
    expect(element.querySelector('dissolve-thumbnails').textContent).toBe('*123');
  });

  it('refuses what is no slideshow, as provideDissolve does what is no feature', () => {
    expect(() =>
      TestBed.createComponent(DissolveThumbnails).componentRef.setInput('for', 'show'),
    ).toThrow('for must be a <dissolve-slideshow>');
    expect(() => provideDissolve(withVideo as any)).toThrow(
      'the result of a call such as withVideo()',
    );
  });
});
