import { listingSpots, names } from '../engine/phrases.js';
import type { Rule } from '../engine/rule.js';
import { isEmpty, membersOf, setOf } from '../fbas/node-set.js';
import { nodeOf } from '../network/network.js';
import { count } from '../support/words.js';

export const unknownValidator: Rule = {
  id: 'unknown-validator',
  summary: 'The snapshot has no quorum set for a validator that a config lists',
  severity: 'warning',
  *check({ networks }) {
    for (const { network } of networks) {
      const { snapshot, members, nodes, fbas } = network;
      if (!snapshot) continue;
      const here = new Set(members.map(({ key }) => key));
      const keys = members
        .flatMap(({ config }) => config.validators.map(({ key }) => key))
        // One that the snapshot shows as down is a finding of inactive-validator.
        .filter((key) => !here.has(key) && snapshot.nodes.get(key)?.validating !== false);
      const listedNodes = keys.flatMap((key) => nodeOf(network, key) ?? []);
      const unknown = setOf(
        fbas.size,
        listedNodes.filter((node) => nodes[node].source === 'assumed'),
      );
      if (isEmpty(unknown)) continue;
      const ids = membersOf(unknown).map((node) => fbas.ids[node]);
      yield {
        message: `the snapshot has no quorum set for ${count(ids.length, 'listed validator')}`,
        details: [`${names(network, unknown)} may be new, retired or mistyped`],
        help: 'check the keys with their operators, or refresh the snapshot',
        spots: listingSpots(network, members, unknown),
        policy: network.policy,
        network,
        subjects: ids,
      };
    }
  },
};
