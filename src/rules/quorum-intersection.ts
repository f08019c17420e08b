import { union } from '../fbas/node-set.js';
import { names, quorumSpots } from './phrases.js';
import type { Rule } from './rule.js';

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
      yield {
        message: 'the network can split in two',
        details: [`${first} can agree without ${second}, and the other way round`],
        lacking:
          'every quorum of one side must need a node of the other: have them list each other, and need a majority',
        spots: quorumSpots(network, union(...intersection.quorums)),
        policy: network.policy,
        network,
      };
    }
  },
};
