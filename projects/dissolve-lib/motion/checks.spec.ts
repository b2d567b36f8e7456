import cssAnimation, {
  addEndEventListener,
  animateClass,
  animationsEnded,
  detectAnimationEndTime,
} from 'dissolve-lib/motion';

const element = document.createElement('div');
const missing: any = null;

describe('the motion helpers', () => {
  it.each([
    [() => cssAnimation(missing, 'fade'), 'cssAnimation needs an element, but was given null'],
    [() => cssAnimation(element, ' '), "cssAnimation needs a class name, but was given ' '"],
    [() => cssAnimation(element, { name: 'a', active: '' }), 'cssAnimation needs a class name'],
    [() => cssAnimation.style(missing, {}), 'cssAnimation.style needs an element'],
    [() => cssAnimation.setTransition(missing, ''), 'setTransition needs an element'],
    [() => animateClass(element, ''), 'animateClass needs a class name'],
    [() => animationsEnded(missing), 'animationsEnded needs an element'],
    [() => addEndEventListener(missing), 'addEndEventListener needs an element'],
    [() => detectAnimationEndTime(element, -1), 'needs a depth of 0 or more, but was given -1'],
  ])('name what is wrong (%#)', (call, message) => {
    expect(call).toThrow(message);
  });

  it('end where nothing can animate, as in a unit test', async () => {
    await new Promise<void>((resolve) => cssAnimation(element, 'fade', resolve));
    expect(element.className).toBe('');
    expect(await addEndEventListener(element, () => ({ own: 1 }))).toEqual({ own: 1, time: 0 });
  });
});
