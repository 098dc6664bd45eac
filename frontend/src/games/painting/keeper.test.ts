import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { sleep } from '../../lib/time';
import { Keeper, SAVE_EVERY_MS } from './keeper';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a painting is saved unasked, and not at every stroke', async () => {
  const store = vi.fn(() => Promise.resolve('one'));
  const keeper = new Keeper('', store, vi.fn());
  for (let stroke = 0; stroke < 10; stroke++) {
    keeper.changed();
    await vi.advanceTimersByTimeAsync(SAVE_EVERY_MS / 20);
  }
  await vi.advanceTimersByTimeAsync(SAVE_EVERY_MS * 3);
  expect(store.mock.calls).toEqual([[''], ['one']]);
});

test('a slow first save does not put the painting in the gallery twice', async () => {
  const store = vi.fn(() => sleep(SAVE_EVERY_MS * 3).then(() => 'one'));
  const keeper = new Keeper('', store, vi.fn());
  keeper.changed();
  await vi.advanceTimersByTimeAsync(10);
  keeper.changed();
  const saved = keeper.save();
  await vi.runAllTimersAsync();
  expect([await saved, store.mock.calls]).toEqual([true, [[''], ['one']]]);
});

test('a save that fails is reported, and made again', async () => {
  const full = new Error('The disk is full.');
  const store = vi.fn<() => Promise<string>>().mockRejectedValue(full);
  const onsaved = vi.fn();
  const keeper = new Keeper('', store, onsaved);
  keeper.changed();
  expect(await keeper.save()).toBe(false);
  expect(onsaved).toHaveBeenLastCalledWith(full);
  store.mockResolvedValue('one');
  expect([await keeper.save(), keeper.id]).toEqual([true, 'one']);
  expect(onsaved).toHaveBeenLastCalledWith();
});

test('a stroke that is cut short is in the last save', async () => {
  const store = vi.fn(() => Promise.resolve('one'));
  const keeper = new Keeper('', store, vi.fn());
  keeper.changing();
  await vi.runAllTimersAsync();
  expect(store).not.toHaveBeenCalled();
  await keeper.save();
  expect(store).toHaveBeenCalledOnce();
});
