import { PUBNET } from '../../src/network/well-known.js';

/** The well-known validators of the public network, by home domain. */
export const ORGANIZATIONS = PUBNET.validators;

const topTier = (domains = Object.keys(ORGANIZATIONS)) => ({
  threshold: domains.length - Math.floor((domains.length - 1) / 3),
  validators: [],
  innerQuorumSets: domains.map((domain) => ({ threshold: 2, validators: ORGANIZATIONS[domain], innerQuorumSets: [] })),
});

/** A made-up snapshot that is of the public network by its keys. */
export const pubnetSnapshot = () =>
  JSON.stringify(
    Object.entries(ORGANIZATIONS).flatMap(([homeDomain, keys]) =>
      keys.map((publicKey, i) => ({ publicKey, name: `${homeDomain} ${i + 1}`, homeDomain, quorumSet: topTier() })),
    ),
  );
