import { afterEach, expect, test, vi } from 'vitest';
import { onDemand } from './on-demand';

afterEach(() => vi.unstubAllGlobals());

test('callers go on in the order that they asked, although a second load would have been quicker', async () => {
  const slow = Promise.withResolvers();
  const code = onDemand(vi.fn().mockReturnValueOnce(slow.promise).mockResolvedValue('module'));
  const order = [];
  const callers = ['first', 'second'].map((caller) => code.fetch().then(() => order.push(caller)));
  setTimeout(() => slow.resolve('module'));
  await Promise.all(callers);
  expect(order).toEqual(['first', 'second']);
});

test('a load that failed is tried again, and the page hears when it works', async () => {
  const heard = [];
  vi.stubGlobal('dispatchEvent', ({ type }) => heard.push(type));
  const code = onDemand(vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('module'));
  expect(await code.fetch()).toBeUndefined();
  expect(heard).toEqual([]);
  expect(await code.fetch()).toBe('module');
  expect(heard).toEqual(['fetched-after-all']);
});
