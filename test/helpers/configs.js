import { keyOf, seedOf } from './keys.js';

export const ARCHIVE = '\n[HISTORY.archive]\nget="curl -sf https://history.example/{0} -o {1}"\n';

/** A config with a flat, hand-written quorum set. */
export function manualConfig({ self, names, percent = 67, options = '', passphrase = 'Example network', seed }) {
  const identity = self ? `NODE_SEED="${seed ?? seedOf(self)}"\nNODE_IS_VALIDATOR=true\n` : '';
  const validators = names.map((name) => `  "${keyOf(name)} ${name}",\n`).join('');
  return `NETWORK_PASSPHRASE="${passphrase}"\n${identity}${options}\n[QUORUM_SET]\nTHRESHOLD_PERCENT=${percent}\nVALIDATORS=[\n${validators}]\n${ARCHIVE}`;
}

/** One config for each name, all with the same flat quorum set. */
export function flatNetwork(names, settings = {}) {
  return Object.fromEntries(names.map((self) => [`${self}.cfg`, manualConfig({ self, names, ...settings })]));
}

/** A config with `[[VALIDATORS]]`. Organization `a` is a.example, with the validators a1, a2 and a3. */
export function generatedConfig({ self, orgs, quality = {}, options = '', passphrase = 'Example network', seed }) {
  const domain = (name) => `${name.replace(/\d$/, '')}.example`;
  const identity = self
    ? `NODE_SEED="${seed ?? seedOf(self)}"\nNODE_IS_VALIDATOR=true\nNODE_HOME_DOMAIN="${domain(self)}"\n`
    : '';
  const domains = orgs.map(
    (org) => `[[HOME_DOMAINS]]\nHOME_DOMAIN="${org}.example"\nQUALITY="${quality[org] ?? 'HIGH'}"\n`,
  );
  const validators = orgs
    .flatMap((org) => [1, 2, 3].map((n) => org + n))
    .filter((name) => name !== self)
    .map(
      (name) =>
        `[[VALIDATORS]]\nNAME="${name}"\nHOME_DOMAIN="${domain(name)}"\nPUBLIC_KEY="${keyOf(name)}"\n` +
        `HISTORY="curl -sf https://history.${domain(name)}/${name}/{0} -o {1}"\n`,
    );
  return [`NETWORK_PASSPHRASE="${passphrase}"\n${identity}${options}`, ...domains, ...validators].join('\n');
}
