// Repositories for the benchmark, as file name to text.
import { keyOf, seedOf } from '../test/helpers/keys.js';

export const organization = (name, size = 3, quality = 'HIGH') => ({
  domain: `${name}.example`,
  quality,
  validators: Array.from({ length: size }, (_, i) => ({ name: `${name}-${i + 1}`, key: keyOf(`${name}-${i + 1}`) })),
});

export const organizations = (prefix, count, size, quality) =>
  Array.from({ length: count }, (_, i) => organization(`${prefix}${i}`, size, quality));

/** The config of a watcher, or of the validator `self`. */
export function config(trusted, self, passphrase = 'Benchmark network') {
  const home = trusted.find(({ validators }) => validators.includes(self));
  const identity = self
    ? [`NODE_SEED="${seedOf(self.name)}"`, 'NODE_IS_VALIDATOR=true', `NODE_HOME_DOMAIN="${home.domain}"`]
    : [];
  const tables = trusted.flatMap(({ domain, quality, validators }) => [
    `\n[[HOME_DOMAINS]]\nHOME_DOMAIN="${domain}"\nQUALITY="${quality}"`,
    ...validators
      .filter((validator) => validator !== self)
      .map(
        ({ name, key }) =>
          `\n[[VALIDATORS]]\nNAME="${name}"\nHOME_DOMAIN="${domain}"\nPUBLIC_KEY="${key}"\nADDRESS="${name}.${domain}"\n` +
          `HISTORY="curl -sf https://history.${domain}/${name}/{0} -o {1}"`,
      ),
  ]);
  return `${[`NETWORK_PASSPHRASE="${passphrase}"`, ...identity, ...tables].join('\n')}\n`;
}

/** A config for each validator of these organizations. */
export function validatorConfigs(owners, trustedBy, passphraseOf = () => undefined) {
  return Object.fromEntries(
    owners.flatMap((owner) =>
      owner.validators.map((self) => [`${self.name}.cfg`, config(trustedBy(owner), self, passphraseOf(owner))]),
    ),
  );
}

/** The shapes that a repository of many configs can have. */
export const FLEETS = {
  'operators who trust the same 7 others': (count) => {
    const top = organizations('top', 7);
    return validatorConfigs(organizations('op', count / 3), (owner) => [...top, owner]);
  },
  'single validators who trust the same 7 others': (count) => {
    const top = organizations('top', 7);
    return validatorConfigs(organizations('op', count, 1, 'MEDIUM'), (owner) => [...top, owner]);
  },
  'one network in which all list all': (count) => {
    const all = organizations('op', count / 3);
    return validatorConfigs(all, () => all);
  },
  'networks of 5': (count) =>
    validatorConfigs(
      organizations('op', count / 5, 5),
      (owner) => [owner],
      (owner) => owner.domain,
    ),
};

/** The organizations that most of a snapshot's validating nodes list. */
export function topTierOf(snapshot) {
  const byKey = new Map(snapshot.map((node) => [node.publicKey, node]));
  const counts = new Map();
  for (const { quorumSet, isValidating } of snapshot) {
    const listedByAll = quorumSet?.innerQuorumSets?.every((set) => set.validators.length === 3);
    if (isValidating && listedByAll)
      counts.set(JSON.stringify(quorumSet), (counts.get(JSON.stringify(quorumSet)) ?? 0) + 1);
  }
  const [[commonest]] = [...counts].sort((a, b) => b[1] - a[1]);
  return JSON.parse(commonest).innerQuorumSets.map(({ validators }, i) => ({
    domain: byKey.get(validators[0]).homeDomain,
    quality: 'HIGH',
    validators: validators.map((key, j) => ({ name: `top${i}-${j}`, key })),
  }));
}
