import { TestBed } from '@angular/core/testing';
import { CssCarousel } from 'dissolve-lib';
import { cycleOf } from './timeline';

const slides = (count) => Array.from({ length: count }, (_, index) => `${index}.jpg`);

describe('<css-carousel>', () => {
  it('derives the length of a cycle from the number of slides', () => {
    expect(cycleOf(5, 'loop', 900, 100).duration).toBe(5000);
    expect(cycleOf(5, 'bounce', 900, 100).duration).toBe(8000);
  });

  it('takes 200 slides, and points to the slideshow for more', () => {
    const fixture = TestBed.createComponent(CssCarousel);
    fixture.componentRef.setInput('slides', slides(200));
    expect(() => fixture.componentRef.setInput('slides', slides(201))).toThrow(
      /<dissolve-slideshow>.*201/,
    );
    fixture.detectChanges();
    expect(fixture.nativeElement.querySelectorAll('img')).toHaveLength(200);
  });

  it('refuses an order that CSS cannot play', () => {
    const { componentRef } = TestBed.createComponent(CssCarousel);
    expect(() => componentRef.setInput('order', 'shuffle')).toThrow("one of 'bounce', 'loop'");
  });

  it('shows a caption as text, and no control for one slide', () => {
    const fixture = TestBed.createComponent(CssCarousel);
    fixture.componentRef.setInput('slides', [{ src: 'a.jpg', caption: '<b>"x"</b>' }]);
    fixture.detectChanges();
    expect(fixture.nativeElement.textContent.trim()).toBe('<b>"x"</b>');
    expect(fixture.nativeElement.querySelector('input')).toBeNull();
  });
});
