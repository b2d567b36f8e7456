import { expect, record, test } from './lab';

test('the frame recorder throws if the browser sends no frame', async () => {
  const session = {
    on: () => undefined,
    send: async () => undefined,
    detach: async () => undefined,
  };
  const page = { context: () => ({ newCDPSession: async () => session }) };
  await expect(record(page, () => undefined)).rejects.toThrow('No frame was recorded');
});
