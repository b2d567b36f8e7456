/** Puts a page on an ordinary poor mobile link: 1.5 Mbit/s, with 150 ms of latency. */
export async function throttle(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 1_500_000 / 8,
    uploadThroughput: 750_000 / 8,
  });
}
