import { SlideReveal } from './slide-reveal';

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

it('offers its placeholder though it is asked again while the end of its grace period is overdue', () => {
  const onChange = jest.fn();
  const reveal = new SlideReveal({ element: document.createElement('div') } as any, onChange);
  reveal.expect(true);
  reveal.placeholderReady();
  expect(reveal.canShowPlaceholder).toBe(false);

  // A busy page has kept the timer waiting.
  jest.spyOn(performance, 'now').mockReturnValue(performance.now() + 500);
  reveal.expect(true);
  jest.advanceTimersByTime(500);
  expect(reveal.canShowPlaceholder).toBe(true);
  expect(onChange).toHaveBeenCalledTimes(1);
});
