import { names, quorumSpots, shortage, story } from '../engine/phrases.js';
import type { Rule } from '../engine/rule.js';
import { fewerFailures } from '../engine/worsening.js';
import { intersect, isEmpty, isSubset, minus, type NodeSet, setOf, union } from '../fbas/node-set.js';
import { threatFor } from '../network/ignored.js';
import { leavesNoChoice } from '../network/well-known/no-choice.js';
import type { Outcome } from '../network/questions.js';

function harm({ exposed }: Outcome, lost: NodeSet): string {
  return isSubset(lost, exposed) ? 'mislead' : isEmpty(intersect(lost, exposed)) ? 'halt' : 'halt or mislead';
}

export const singlePointOfFailure: Rule = {
  id: 'single-point-of-failure',
  summary: 'One other node or organization can befoul one of our nodes',
  severity: 'warning',
  *check({ networks }) {
    for (const questions of networks) {
      const { network } = questions;
      const { fbas } = network;
      if (leavesNoChoice(network)) continue;
      // A node that is in no quorum has a finding of its own.
      const own = intersect(setOf(fbas.size, network.own), questions.alive());
      for (const unit of ['nodes', 'organizations'] as const) {
        const demand = { mode: 'byzantine', unit, count: 1 } as const;
        const threat = threatFor('single-point-of-failure', questions, demand, own);
        if (threat === 'survives') continue;
        const outcome = typeof threat === 'string' ? threat : questions.outcome('byzantine', threat.failed);
        if (typeof outcome === 'string') {
          const implied = outcome === 'no-intersection';
          yield { question: 'whether there is a single point of failure', because: outcome, network, implied };
          break;
        }
        const lost = minus(own, union(outcome.intact, outcome.failed));
        const culprit = unit === 'nodes' ? 'one node' : 'one organization';
        const already = isEmpty(outcome.failed);
        yield {
          message: `${already ? 'the offline peers alone' : culprit} can ${harm(outcome, lost)} ${names(network, lost, 4)}`,
          details: [story(questions, unit, outcome, lost)],
          help: already
            ? 'remove the offline peers from the quorum sets, or give their quorum sets in a snapshot'
            : (shortage(questions, 'byzantine', unit, 1) ??
              `rely on at least 4 ${unit}, with a threshold that is above two thirds and can spare one`),
          spots: quorumSpots(network, lost),
          policy: network.policy,
          network,
          subjects: [unit],
          worsening: fewerFailures('single-point-of-failure', questions, demand, own),
        };
        break;
      }
    }
  },
};
