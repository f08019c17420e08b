import { expect, test } from 'vitest';
import { seeded } from '../helpers/random.js';
import { run, settings } from '../helpers/run-check.js';
import { filesOf, randomWorld, truthOf } from './world.js';

const WORLDS = 100 * Number(process.env.PROPERTY_SCALE ?? 1);
const MODEL_RULES = ['quorum-intersection', 'no-quorum', 'wrong-network', 'unused-snapshot'];
const DOUBTS = ['unidentified-validator', 'non-voting-validator', 'config-drift'];

async function* worlds(seeds) {
  for (let seed = 1; seed <= WORLDS; seed++) {
    const random = seeded(seed);
    const world = randomWorld(random);
    const result = await run({ ...filesOf(world, seeds, random), ...settings({ snapshot: 'net.json' }) });
    const errors = result.findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
    yield { seed, truth: truthOf(world), result, errors };
  }
}

test('with real seeds, a split or a halt is an error exactly when the world has one', async () => {
  const seen = { halts: 0, secedes: 0, sound: 0 };
  for await (const { seed, truth, errors } of worlds('real')) {
    const expected = [...(truth.splits ? ['quorum-intersection'] : []), ...(truth.halts ? ['no-quorum'] : [])];
    expect([...new Set(errors)], `world ${seed}`).toEqual(expected);
    seen.halts += truth.halts;
    seen.secedes += truth.secedes;
    seen.sound += expected.length === 0;
  }
  for (const times of Object.values(seen)) expect(times).toBeGreaterThan(WORLDS / 12);
});

test.each(['named', 'self'])('with hidden seeds (%s), no verdict is wrong in silence', async (seeds) => {
  for await (const { seed, truth, result, errors } of worlds(seeds)) {
    const warned = result.findings.some(({ rule }) => DOUBTS.includes(rule));
    const alarmed = errors.some((rule) => MODEL_RULES.includes(rule));
    if (truth.halts || truth.secedes) expect(result.verdict !== 'pass' || warned, `world ${seed}`).toBe(true);
    else if (!truth.splits) expect(!alarmed || warned, `world ${seed}`).toBe(true);
  }
});
