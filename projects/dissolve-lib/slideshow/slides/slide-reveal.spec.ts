import { Arrival } from './slide-reveal';

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

it('offers its stand-in though it is asked again while the end of its grace is overdue', () => {
  const onChange = jest.fn();
  const arrival = new Arrival({ element: document.createElement('div') } as any, onChange);
  arrival.expect(true);
  arrival.standInReady();
  expect(arrival.canStandIn).toBe(false);

  // A busy page has kept the timer waiting.
  jest.spyOn(performance, 'now').mockReturnValue(performance.now() + 500);
  arrival.expect(true);
  jest.advanceTimersByTime(500);
  expect(arrival.canStandIn).toBe(true);
  expect(onChange).toHaveBeenCalledTimes(1);
});
