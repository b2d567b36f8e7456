import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DomSanitizer } from '@angular/platform-browser';
import { DISSOLVE_FEATURES, DissolveImage } from 'dissolve-lib';
import { DissolveImageHarness } from 'dissolve-lib/testing';

@Component({
  imports: [DissolveImage],
  template:
    '<dissolve-image [src]="src()" [alt]="alt()" [fallback]="fallback()">AB</dissolve-image>',
})
class Host {
  src = signal<any>(null);
  alt = signal<any>(undefined);
  fallback = signal<any>(null);
}

async function render() {
  const fixture = TestBed.createComponent(Host);
  const image = await TestbedHarnessEnvironment.loader(fixture).getHarness(DissolveImageHarness);
  const read = async () => [
    await image.getState(),
    await image.getPictureSrc(),
    await image.getAlt(),
    await image.getText(),
  ];
  return { host: fixture.componentInstance, element: fixture.nativeElement, read };
}

describe('<dissolve-image>', () => {
  it('shows its src, else its fallback, else its content', async () => {
    const { host, read } = await render();
    expect(await read()).toEqual(['empty', null, null, 'AB']);
    host.fallback.set('none.svg');
    expect(await read()).toEqual(['empty', 'none.svg', '', '']);
    host.src.set({ src: 'a.jpg', alt: '<b>Ann</b>' });
    expect(await read()).toEqual(['shown', 'a.jpg', '<b>Ann</b>', '']);
    host.src.set(TestBed.inject(DomSanitizer).bypassSecurityTrustUrl('b.jpg'));
    host.alt.set('Bob');
    expect(await read()).toEqual(['shown', 'b.jpg', 'Bob', '']);
  });

  it('keeps its element when an equal slide is sent again, and takes its new words', async () => {
    const { host, element, read } = await render();
    host.src.set({ src: 'a.jpg', alt: 'One' });
    await read();
    const img = element.querySelector('img');
    host.src.set({ src: 'a.jpg', alt: 'Two' });
    expect(await read()).toEqual(['shown', 'a.jpg', 'Two', '']);
    expect(element.querySelector('img')).toBe(img);
  });

  it('goes through features, also those that are given by the token alone', async () => {
    const prepare = (slide) => {
      if (slide.src === 'bad.jpg') throw new Error();
      return { ...slide, src: `cdn/${slide.src}` };
    };
    TestBed.configureTestingModule({
      providers: [{ provide: DISSOLVE_FEATURES, useValue: [{ feature: 'cdn', prepare }] }],
    });
    const { host, read } = await render();
    host.src.set('a.jpg');
    expect(await read()).toEqual(['shown', 'cdn/a.jpg', '', '']);
    host.src.set('bad.jpg');
    host.fallback.set('none.svg');
    expect(await read()).toEqual(['failed', 'cdn/none.svg', '', '']);
  });

  it.each([
    ['src', 7, 'src must be a URL, a Slide or null, but is 7'],
    ['width', 'wide', "width must be a number of pixels above 0, but is 'wide'"],
    ['fit', 'blur', "fit must be one of 'cover', 'contain', but is 'blur'"],
  ])('refuses a bad %s', (name, value, message) => {
    expect(() => TestBed.createComponent(DissolveImage).componentRef.setInput(name, value)).toThrow(
      message,
    );
  });
});
