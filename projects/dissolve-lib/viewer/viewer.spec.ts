import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DissolveGallery, DissolveGalleryItem, DissolveViewer } from 'dissolve-lib';
import { DissolveViewerHarness } from 'dissolve-lib/testing';

@Component({
  imports: [DissolveGallery, DissolveGalleryItem],
  template: `
    <div [dissolveGallery]="photos" [(viewing)]="viewing" history="false">
      @for (photo of photos; track photo.src) {
        <span [dissolveGalleryItem]="$index">{{ photo.src }}</span>
      }
    </div>
  `,
})
class Host {
  photos = [{ src: 'a.jpg' }, { src: 'b.jpg', caption: '<b>Bee</b>' }, { src: 'c.jpg' }];
  viewing = signal<number | null>(null);
}

describe('the viewer', () => {
  it('is opened by an item, which is made a button, and is driven by its harness', async () => {
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    const item = fixture.nativeElement.querySelectorAll('[role=button][tabindex="0"]')[1];
    item.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    const loader = TestbedHarnessEnvironment.documentRootLoader(fixture);
    const viewer = await loader.getHarness(DissolveViewerHarness);
    expect([await viewer.getCounter(), await viewer.getCaption(), await viewer.isPaused()]).toEqual(
      ['2 / 3', '<b>Bee</b>', true],
    );

    await viewer.toggleZoom();
    expect(await viewer.isZoomed()).toBe(true);
    await viewer.next();
    expect([
      await viewer.getIndex(),
      await viewer.getPictureSrc(),
      await viewer.isZoomed(),
    ]).toEqual([2, 'c.jpg', false]);
    expect(fixture.componentInstance.viewing()).toBe(2);
    await viewer.close();
    expect([
      await loader.hasHarness(DissolveViewerHarness),
      fixture.componentInstance.viewing(),
    ]).toEqual([false, null]);
  });

  it('refuses what is no list, or no index', () => {
    const viewer = TestBed.inject(DissolveViewer);
    expect(() => viewer.open('a.jpg' as any)).toThrow("slides must be an array, but is 'a.jpg'");
    expect(() => viewer.open(['a.jpg'], { index: NaN })).toThrow('index must be a number');
  });
});
