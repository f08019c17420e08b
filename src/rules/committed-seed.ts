import { PUBLIC_PASSPHRASE } from '../config/node-config.js';
import { findSeeds } from '../config/secrets.js';
import { groupBy } from '../fbas/collections.js';
import { type Member, shortKey } from '../network/network.js';
import { type Rule, spotIn } from './rule.js';

export const committedSeed: Rule = {
  id: 'committed-seed',
  summary: 'A valid secret seed is in the file',
  severity: 'error',
  otherSeverity: () => 'warning',
  *check({ members, networks }) {
    const saysPublic = ({ config }: Member): boolean => config.passphrase === PUBLIC_PASSPHRASE;
    const joined = networks.map(({ network }) => network.members).filter((group) => group.some(saysPublic));
    const onPubnet = new Set([...members.filter(saysPublic), ...joined.flat().filter((m) => !m.config.passphrase)]);

    for (const [source, inFile] of groupBy(members, (member) => member.source)) {
      const isPublic = inFile.some((member) => onPubnet.has(member));
      for (const { span, key } of findSeeds(source.text)) {
        yield {
          message: `a secret seed is in the file${isPublic ? ', on the public network' : ''}`,
          help: 'whoever reads it can act as that node: replace the key, and fill the seed in when you deploy',
          spots: [spotIn(inFile[0], span, `the seed of ${shortKey(key)}`)],
          policy: inFile[0].policy,
          severity: isPublic ? 'error' : 'warning',
          subjects: [`${key} ${isPublic}`],
        };
      }
    }
  },
};
