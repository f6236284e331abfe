import { expect, it } from 'vitest';
import { BATCH_LENGTH } from '../store/batches.ts';
import { gather, offer } from './texts.ts';

/** What the worker ends up with, and how many texts it was given each time that it asked. */
async function send(files) {
  const { listed, supply } = offer(files);
  const batches = [];
  const received = await gather(listed, (wanted) => (batches.push(supply(wanted).length), supply(wanted)));
  expect(received).toEqual(files);
  return batches;
}

it('sends a large project in batches, and then only what is edited', async () => {
  const files = ['a', 'b', 'c', 'd', 'e'].map((letter) => ({ path: letter, text: letter.repeat(BATCH_LENGTH / 2) }));
  expect(await send(files)).toEqual([2, 2, 1]);
  expect(await send(files.with(3, { path: 'd', text: 'edited' }))).toEqual([1]);
  expect(await send(files.toReversed())).toEqual([1]);
});

it('sends a small one with its list', async () => {
  expect(await send([{ path: 'a.xml', text: '<beans/>' }])).toEqual([]);
});
