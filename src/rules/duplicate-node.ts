import { listed } from '../config/wording.js';
import { groupBy, unique } from '../fbas/collections.js';
import { nameOf } from '../network/network.js';
import { type Rule, spotIn } from './rule.js';

export const duplicateNode: Rule = {
  id: 'duplicate-node',
  summary: 'Two configs have the same key',
  severity: 'warning',
  *check({ networks }) {
    for (const { network } of networks) {
      for (const [key, twins] of groupBy(network.members, (member) => member.key)) {
        if (key === undefined || twins.length < 2) continue;
        const differ = unique(twins.map(({ definition }) => definition)).length > 1;
        yield {
          message: `${listed(
            twins.map(({ label }) => label),
            4,
          )} are the same node, ${nameOf(network, key)}`,
          details: differ ? ['their quorum sets differ, so the analysis lets the node follow either'] : [],
          help: 'give each node its own seed; if only one of the files runs, exclude the other in the settings',
          spots: twins.map((member) => spotIn(member, member.config.anchor)),
          policy: network.policy,
          network,
          subjects: twins.slice(1).map(() => key),
        };
      }
    }
  },
};
