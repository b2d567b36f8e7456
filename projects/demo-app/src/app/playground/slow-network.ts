/** Starts the worker that delays any URL with `?slow=` or `?rate=`, and resolves once it has this page. */
export async function slowDownPictures(): Promise<void> {
  const workers = navigator.serviceWorker;
  if (workers.controller) return;
  const claimed = new Promise((resolve) => (workers.oncontrollerchange = resolve));
  const registration = await workers.register('slow-pictures.js');
  // After a hard reload the worker is there already, but has to be asked to take the page.
  registration.active?.postMessage('claim');
  await claimed;
}
