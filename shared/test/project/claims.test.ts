import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Claims } from '../../project/threads/claims.ts';

function claimsOfEachThread(files: number, threads: number): Claims[] {
  const { memory } = Claims.on(files, threads);
  return Array.from({ length: threads }, (_, thread) => new Claims(memory, threads, thread));
}

test('each file is taken once, in whatever order the threads ask, even if only the first goes on', () => {
  const property = fc.property(
    fc.nat(40),
    fc.integer({ min: 1, max: 5 }),
    fc.array(fc.nat()),
    (files, threads, turns) => {
      const takers = claimsOfEachThread(files, threads).map((claims) => claims.takeAll());
      const taken = [...turns.flatMap((turn) => takers[turn % threads].next().value ?? []), ...takers[0]];
      expect(taken.sort((first, second) => first - second)).toEqual([...Array(files).keys()]);
    },
  );
  fc.assert(property, { seed: 1 });
});

test("releasing a thread frees its files, and no other's", () => {
  const [first, second] = claimsOfEachThread(4, 2);
  expect([first.take(0), second.take(2), second.take(3), first.take(3)]).toEqual([true, true, true, false]);
  first.finishOne();
  second.finishOne();
  expect([first.unfinished, first.isAnyTakenBy(1)]).toEqual([2, true]);
  first.release(1);
  expect([first.unfinished, first.isAnyTakenBy(1)]).toEqual([3, false]);
  expect([...first.takeAll()]).toEqual([1, 3, 2]);
});
