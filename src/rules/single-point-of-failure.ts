import { allNodes } from '../fbas/fbas.js';
import { intersect, isEmpty, minus, setOf, union } from '../fbas/node-set.js';
import { greatestQuorum } from '../fbas/quorums.js';
import { names, quorumSpots, shortage, story } from './phrases.js';
import type { Rule } from './rule.js';

export const singlePointOfFailure: Rule = {
  id: 'single-point-of-failure',
  summary: 'One other node or organization can befoul one of our nodes',
  severity: 'warning',
  *check({ networks }) {
    for (const questions of networks) {
      const { network } = questions;
      const { fbas } = network;
      if (network.standalone || questions.obstacle('byzantine') === 'no-intersection') continue;
      // A node that is in no quorum has a finding of its own.
      const own = intersect(setOf(fbas.size, network.own), greatestQuorum(fbas, allNodes(fbas)));
      for (const unit of ['nodes', 'organizations'] as const) {
        const threat = questions.threat('byzantine', unit, 1, own);
        if (threat === 'survives') continue;
        const outcome = typeof threat === 'string' ? threat : questions.outcome('byzantine', threat.failed);
        if (typeof outcome === 'string') {
          yield { question: 'whether there is a single point of failure', because: outcome, network };
          break;
        }
        const lost = minus(own, union(outcome.intact, outcome.failed));
        const culprit = unit === 'nodes' ? 'one node' : 'one organization';
        const already = isEmpty(outcome.failed);
        yield {
          message: `${already ? 'the offline peers alone' : culprit} can befoul ${names(network, lost, 4)}`,
          details: [story(questions, 'byzantine', unit, outcome, lost)],
          help: already
            ? 'remove the offline peers from the quorum sets, or give their quorum sets in a snapshot'
            : (shortage(questions, 'byzantine', unit, 1) ?? '`stellar-quorum-lint layouts` compares other thresholds'),
          spots: quorumSpots(network, lost),
          policy: network.policy,
          network,
          subjects: [unit],
        };
        break;
      }
    }
  },
};
