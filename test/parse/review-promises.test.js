import { arrayOf, review, reviewAsync } from 'typekit';
import { parser } from 'typekit/parse';
import { expect, it, onTestFinished, vi } from 'vitest';

const reject = async () => {
  throw new Error('unseen');
};

it.each([
  ['items', (items) => items.map(reject)],
  ['items after a bad one', (items) => [5, ...items.map(reject)]],
  ['messages', (items) => items.map(() => ({ message: reject() }))],
  ['a nested list', (items) => [items.map(reject)]],
])("throws only a TypeError for promises as a review's %s", async (_name, list) => {
  const onRejection = vi.fn();
  process.on('unhandledRejection', onRejection);
  onTestFinished(() => void process.off('unhandledRejection', onRejection));
  const error = new TypeError(
    "A review's list holds a promise: use reviewAsync, and wait for the items with Promise.all",
  );
  const items = Array.from({ length: 200 }, String);

  expect(() => review(arrayOf('string'), list)(items)).toThrow(error);
  await expect(parser(reviewAsync(arrayOf('string'), list)).parseAsync(items)).rejects.toThrow(error);
  await new Promise((resolve) => setTimeout(resolve));
  expect(onRejection).not.toHaveBeenCalled();
});
