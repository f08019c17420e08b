import { count, listed } from '../config/wording.js';
import { OFFLINE } from '../fbas/fbas.js';
import { nameOf, type Network } from './network.js';

/** What the figures of a network rest on, besides the files. */
export function assumptionsOf(network: Network, fromInnerSets: string[]): string[] {
  const { fbas, nodes, members, snapshot } = network;
  const assumed = (offline: boolean): string[] =>
    nodes.filter(({ source }, i) => source === 'assumed' && (fbas.roots[i] === OFFLINE) === offline).map((n) => n.name);
  const labels = (chosen: typeof members): string =>
    listed(
      chosen.map(({ label }) => label),
      3,
    );
  const sentences: string[] = [];

  const remedy = snapshot
    ? 'the snapshot does not have them'
    : 'for the real ones, run `stellar-quorum-lint snapshot pubnet|testnet|URL --output FILE` and pass --snapshot FILE';
  const unknown = (names: string[]): string =>
    `${count(names.length, 'peer')} with no known quorum set (${listed(names, 3)}) ${names.length === 1 ? 'is' : 'are'}`;
  const [mirrors, offline] = [assumed(false), assumed(true)];
  if (mirrors.length > 0) sentences.push(`${unknown(mirrors)} assumed to mirror the quorum sets here; ${remedy}`);
  if (offline.length > 0) {
    sentences.push(
      `${unknown(offline)} assumed to be offline, and so ill-behaved already${snapshot ? '' : `; ${remedy}`}`,
    );
  }

  const inferred = members.filter(({ identity }) => identity === 'inferred');
  if (inferred.length > 0) {
    const pairs = inferred.map(({ label, id }) => `${label} is ${nameOf(network, id)}`);
    sentences.push(`hidden seeds were inferred from the sibling configs: ${listed(pairs, 3)}`);
  }
  const unidentified = members.filter(
    ({ identity, config, definition }) => identity === 'anonymous' && definition && config.isValidator === true,
  );
  if (unidentified.length > 0) {
    sentences.push(
      `the validator's key is unknown in ${labels(unidentified)}, so each is taken as a node that no other file lists; ` +
        'give its key under `nodes` in the settings',
    );
  }
  const unread = members.filter(({ definition }) => !definition);
  if (unread.length > 0) sentences.push(`the figures leave out ${labels(unread)}, whose quorum set is unknown`);
  if (fromInnerSets.length > 0) {
    sentences.push(`each innermost set of [QUORUM_SET] counts as one organization: ${listed(fromInnerSets, 3)}`);
  }
  return sentences;
}
