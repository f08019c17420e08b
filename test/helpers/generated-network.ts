import { keyOf } from './keys.js';
import { nestedConfig, UNSAFE } from './run-check.js';

/**
 * The config files of a network of up to 7 nodes, with what they mean worked out apart from the product: each node's
 * definition by key, none for an offline one, and the keys of each organization.
 */
export function generatedNetwork(random) {
  const names = [...'abcdefg'].slice(0, random.int(4, 7));
  const orgs = [];
  for (const rest = [...names]; rest.length > 0;) orgs.push(rest.splice(0, random.pick([1, 1, 2, 3])));
  const percent = () => random.pick([34, 50, 51, 66, 66, 67, 67, 67, 75, 100]);
  const randomSet = () => {
    const nested = orgs.filter((org) => org.length > 1 && random.chance(0.5));
    const inner = Object.fromEntries(nested.map((org) => [org.join(''), { percent: percent(), names: org }]));
    const loose = names.filter((name) => !nested.flat().includes(name));
    return { percent: percent(), names: loose.filter((_, i) => i === 0 || random.chance(0.9)), inner };
  };
  const meaning = ({ percent: share, names: listed, inner = {} }) => ({
    threshold: Math.ceil(((listed.length + Object.keys(inner).length) * share) / 100),
    validators: listed.map(keyOf),
    innerQuorumSets: Object.values(inner).map(meaning),
  });

  const [shared, disorder] = [randomSet(), random.pick([0, 0, 0.3])];
  const options = random.pick([UNSAFE, UNSAFE, '', 'FAILURE_SAFETY=2']);
  const offline = orgs.find(
    (org, i) => i > 0 && org.length === 1 && shared.names.includes(org[0]) && random.chance(0.1),
  );
  const [files, definitions] = [{}, new Map()];
  for (const org of orgs) {
    for (const self of org) {
      const set = self !== 'a' && random.chance(disorder) ? randomSet() : shared;
      definitions.set(keyOf(self), org === offline ? [] : [meaning(set)]);
      if (org === offline) continue;
      files[`${self}.cfg`] = nestedConfig({ self, set, options: `NODE_HOME_DOMAIN="${org[0]}.example"\n${options}` });
    }
  }
  return { files, definitions, names, organizations: orgs.map((org) => org.map(keyOf)) };
}

/** Settings with one or two requirements. */
export function randomRequirements(random, names) {
  const mode = () => random.pick(['crash', 'byzantine']);
  const unit = () => random.pick(['nodes', 'organizations']);
  const some = () => random.shuffle(names).slice(0, random.int(1, 2)).map(keyOf);
  const failure = () => (random.chance(0.5) ? { fail: some() } : { any: { count: random.int(1, 2), of: unit() } });
  return {
    'unknown-peers': 'offline',
    resilience: { [mode()]: { [unit()]: random.pick([0, 1, 1, 2]) } },
    'failure-sets': random.chance(0.7)
      ? [{ name: 'x', mode: mode(), intact: random.pick(['own', 'all', some()]), ...failure() }]
      : [],
  };
}
