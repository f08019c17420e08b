import { agree, names, whyAbsent } from '../engine/phrases.js';
import { type Rule, spotIn } from '../engine/rule.js';
import { setOfIds } from '../fbas/fbas.js';
import { groupBy, unique } from '../support/collections.js';

const REMEDIES = {
  watcher: 'set NODE_IS_VALIDATOR=true',
  passphrase: 'correct the passphrase',
  standalone: 'remove RUN_STANDALONE',
};

export const nonVotingValidator: Rule = {
  id: 'non-voting-validator',
  summary: 'Others list a node whose only config cannot vote in their network',
  severity: 'warning',
  *check({ networks }) {
    for (const [{ absent }, views] of groupBy(networks, ({ network }) => network.census)) {
      const told = new Set<string>();
      for (const { network } of views) {
        const { fbas, members, policy } = network;
        const listed = new Set(unique(fbas.gates.flatMap(({ nodes }) => nodes)).map((node) => fbas.ids[node]));
        // A watcher that keeps its key is listed by nobody but itself.
        for (const { id } of members) listed.delete(id);
        const missing = [...absent].filter(([key]) => listed.has(key) && !told.has(key));
        for (const [key] of missing) told.add(key);

        for (const [reason, alike] of groupBy(missing, ([, absence]) => absence.reason)) {
          if (reason === 'snapshot') continue;
          const keys = alike.map(([key]) => key);
          const nodes = setOfIds(fbas, keys);
          const them = agree(nodes, 'it', 'them');
          const configs = alike.flatMap(([, absence]) => ('configs' in absence ? absence.configs : []));
          yield {
            message: `others list ${names(network, nodes, 4)}, but ${agree(nodes, 'it does', 'they do')} not vote in their network`,
            details: [`${whyAbsent(alike[0][1])}, so the figures count ${them} as offline`],
            help: `${REMEDIES[reason]}, or remove ${them} from the quorum sets`,
            spots: configs.map((member) => {
              const { passphraseSpan, anchor } = member.config;
              return spotIn(member, (reason === 'passphrase' && passphraseSpan) || anchor);
            }),
            policy,
            network,
            subjects: keys,
          };
        }
      }
    }
  },
};
