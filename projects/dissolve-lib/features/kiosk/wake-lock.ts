/** Keeps the screen awake until the returned function is called, if the browser agrees. */
export function keepAwake(): () => void {
  // eslint-disable-next-line compat/compat -- it is only called where it exists
  const lock = navigator.wakeLock?.request('screen').catch(() => undefined);
  return () => void lock?.then((held) => held?.release()).catch(() => undefined);
}
