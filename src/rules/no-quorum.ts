import { agree, names, quorumSpots, whyAbsent } from '../engine/phrases.js';
import type { Rule } from '../engine/rule.js';
import { offlineNodes } from '../fbas/fbas.js';
import { intersect, isEmpty, membersOf, minus, type NodeSet, setOf } from '../fbas/node-set.js';
import { reach } from '../fbas/trust-graph.js';
import type { Network } from '../network/network.js';
import { groupBy } from '../support/collections.js';

export const noQuorum: Rule = {
  id: 'no-quorum',
  summary: 'One of our nodes is in no quorum',
  severity: 'error',
  *check({ networks }) {
    for (const questions of networks) {
      const { network } = questions;
      const { fbas, own, census, down } = network;
      const halted = minus(setOf(fbas.size, own), questions.alive());
      if (isEmpty(halted)) continue;
      const offline = intersect(reach(fbas, halted), offlineNodes(questions.readings('crash')[0].fbas));
      const cause = isEmpty(offline)
        ? 'a quorum set that is relied on asks for more entries than it has'
        : `${names(network, offline)} ${agree(offline, 'counts', 'count')} as offline, and the others are not enough`;
      const remedies = [
        membersOf(offline).some((node) => census.absent.has(fbas.ids[node]))
          ? 'give the nodes that are listed one passphrase and NODE_IS_VALIDATOR=true, or list others'
          : 'list validators that are running, or give their quorum sets in a newer snapshot or in configs here',
        ...(isEmpty(intersect(offline, down)) ? [] : ['if those that are down will return, set `inactive-peers: up`']),
      ];
      yield {
        message: `${names(network, halted, 4)} ${agree(halted, 'is', 'are')} in no quorum, and cannot close a ledger`,
        details: [cause, ...reasons(network, offline)],
        lacking: remedies.join('; '),
        spots: quorumSpots(network, halted),
        policy: network.policy,
        network,
        subjects: membersOf(halted).map((node) => fbas.ids[node]),
      };
    }
  },
};

/** Why they are offline, where that is more than that nothing is known of them. */
function reasons(network: Network, offline: NodeSet): string[] {
  const { fbas, census, down } = network;
  const byReason = groupBy(membersOf(offline), (node) => {
    const absence = census.absent.get(fbas.ids[node]);
    return absence ? whyAbsent(absence) : down[node] ? 'not validating when the snapshot was taken' : undefined;
  });
  return [...byReason].flatMap(([reason, nodes]) =>
    reason ? `${names(network, setOf(fbas.size, nodes))}: ${reason}` : [],
  );
}
