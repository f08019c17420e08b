import { names, quorumSpots } from '../engine/phrases.js';
import type { Rule } from '../engine/rule.js';
import { newSide } from '../engine/worsening.js';
import { allNodes } from '../fbas/fbas.js';
import { intersect, isSubset, setOf, union } from '../fbas/node-set.js';
import { ignoredNodes } from '../network/ignored.js';

export const quorumIntersection: Rule = {
  id: 'quorum-intersection',
  summary: 'Two quorums are disjoint, so the network can split',
  severity: 'error',
  *check({ networks }) {
    for (const questions of networks) {
      const { network } = questions;
      const intersection = questions.intersection();
      if (intersection.status === 'inconclusive') {
        yield { question: 'whether the network can split', because: 'out-of-time', network };
      }
      if (intersection.status !== 'split') continue;
      const [first, second] = intersection.quorums.map((quorum) => names(network, quorum)).sort();
      // A split concerns the whole network, so ignoring the configs of this one witness does not settle it.
      const ours = intersect(union(...intersection.quorums), setOf(network.fbas.size, network.own));
      const shown = isSubset(ours, ignoredNodes(network, 'quorum-intersection')) ? allNodes(network.fbas) : ours;
      yield {
        message: 'the network can split in two',
        details: [`${first} can agree without ${second}, and the other way round`],
        lacking:
          'every quorum of one side must need a node of the other: have them list each other, and need a majority',
        spots: quorumSpots(network, shown),
        policy: network.policy,
        network,
        worsening: newSide(questions, intersection.quorums),
      };
    }
  },
};
