import fc from 'fast-check';
import { seeded } from './random.js';

/** Checks a property on the same inputs every time, and shrinks one that fails. PROPERTY_SCALE multiplies the runs. */
export function forAll(runs, input, check) {
  const numRuns = runs * Number(process.env.PROPERTY_SCALE ?? 1);
  const property = fc.asyncProperty(input, async (value) => void (await check(value)));
  return fc.assert(property, { seed: 1, numRuns, unbiased: true });
}

/** The original after one to three edits by `mutate(value, random)`. It shrinks to the edits that matter. */
export function mutationsOf(original, mutate) {
  return fc
    .array(fc.noShrink(fc.nat()), { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((value, edit) => mutate(value, seeded(edit)), original));
}
