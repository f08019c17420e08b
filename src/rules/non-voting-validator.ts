import { type Rule, spotIn } from '../engine/rule.js';
import { nameOf } from '../network/network.js';

export const nonVotingValidator: Rule = {
  id: 'non-voting-validator',
  summary: 'Other configs list a node whose own config does not make it a validator',
  severity: 'warning',
  *check({ networks }) {
    for (const { network } of networks) {
      for (const member of network.members.filter(({ silent }) => silent)) {
        yield {
          message: `other configs list ${nameOf(network, member.key!)}, but it does not vote`,
          details: ['NODE_IS_VALIDATOR is not true in its config, so the figures count it as offline'],
          help: 'set NODE_IS_VALIDATOR=true, or remove it from the quorum sets',
          spots: [spotIn(member, member.config.anchor)],
          policy: network.policy,
          network,
          subjects: [member.key!],
        };
      }
    }
  },
};
