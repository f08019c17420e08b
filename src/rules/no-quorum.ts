import { agree, names, quorumSpots } from '../engine/phrases.js';
import type { Rule } from '../engine/rule.js';
import { allNodes, offlineNodes } from '../fbas/fbas.js';
import { intersect, isEmpty, membersOf, minus, setOf } from '../fbas/node-set.js';
import { greatestQuorum } from '../fbas/quorums.js';
import { reach } from '../fbas/trust-graph.js';

export const noQuorum: Rule = {
  id: 'no-quorum',
  summary: 'One of our nodes is in no quorum',
  severity: 'error',
  *check({ networks }) {
    for (const { network } of networks) {
      const { fbas, own } = network;
      const halted = minus(setOf(fbas.size, own), greatestQuorum(fbas, allNodes(fbas)));
      if (isEmpty(halted)) continue;
      const offline = intersect(reach(fbas, halted), offlineNodes(fbas));
      const cause = isEmpty(offline)
        ? 'a quorum set that is relied on asks for more entries than it has'
        : `${names(network, offline)} ${agree(offline, 'counts', 'count')} as offline, and the others are not enough`;
      yield {
        message: `${names(network, halted, 4)} ${agree(halted, 'is', 'are')} in no quorum, and cannot close a ledger`,
        details: [cause],
        lacking: 'list validators that are running, or give their quorum sets in a newer snapshot or in configs here',
        spots: quorumSpots(network, halted),
        policy: network.policy,
        network,
        subjects: membersOf(halted).map((node) => fbas.ids[node]),
      };
    }
  },
};
