import { OFFLINE } from '../fbas/fbas.js';
import { count } from '../support/words.js';
import { fileStem } from './naming.js';
import { nameOf, type Network } from './network.js';
import { labelsOf, sortedNames } from './wording.js';

/** What the figures of a network rest on, besides the files. */
export function assumptionsOf(network: Network, fromInnerSets: string[]): string[] {
  const sentences = [...aboutPeers(network), ...aboutIdentity(network)];
  const unread = network.members.filter(({ definition }) => !definition);
  if (unread.length > 0) sentences.push(`the figures leave out ${labelsOf(unread)}, whose quorum set is unknown`);
  if (fromInnerSets.length > 0) {
    sentences.push(`each innermost set of [QUORUM_SET] counts as one organization: ${sortedNames(fromInnerSets)}`);
  }
  return sentences;
}

function* aboutPeers({ fbas, nodes, snapshot }: Network): Iterable<string> {
  const remedy = snapshot
    ? ''
    : '; for the real ones, run `stellar-quorum-lint snapshot pubnet|testnet|URL --output FILE` and name the file as `snapshot` in the settings';
  for (const offline of [false, true]) {
    const peers = nodes.filter(({ source }, i) => source === 'assumed' && (fbas.roots[i] === OFFLINE) === offline);
    if (peers.length === 0) continue;
    const lack = snapshot ? 'no quorum set in the snapshot' : 'no known quorum set';
    const who = `${count(peers.length, 'peer')} with ${lack} (${sortedNames(peers.map(({ name }) => name))})`;
    const role = offline ? 'be offline, and so ill-behaved already' : 'mirror the quorum sets here';
    yield `${who} ${peers.length === 1 ? 'is' : 'are'} assumed to ${role}${remedy}`;
  }
}

function* aboutIdentity(network: Network): Iterable<string> {
  const inferred = network.members
    .filter(({ identity }) => identity === 'inferred')
    .map(({ label, id }) =>
      fileStem(label) === nameOf(network, id) ? fileStem(label) : `${nameOf(network, id)} (${label})`,
    );
  if (inferred.length > 0) {
    const [keys, are] = inferred.length === 1 ? ['key', 'is'] : ['keys', 'are'];
    yield `the ${keys} of ${sortedNames(inferred)} ${are} inferred from the sibling configs, as the seeds are hidden`;
  }
  const unknown = network.members.filter(
    ({ identity, config, definition }) => identity === 'anonymous' && definition && config.isValidator === true,
  );
  if (unknown.length > 0) {
    yield (
      `the validator's key is unknown in ${labelsOf(unknown)}, so ${unknown.length === 1 ? 'it' : 'each'} is taken ` +
      'as a node that no other config lists; give its key under `nodes` in the settings'
    );
  }
}
