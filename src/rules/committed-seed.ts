import { PUBLIC_PASSPHRASE } from '../config/node-config.js';
import { findSeeds } from '../config/secrets.js';
import { type Rule, spotIn, topOf } from '../engine/rule.js';
import { type Member, shortKey } from '../network/network.js';
import { groupBy } from '../support/collections.js';

const HELP = 'whoever reads it can act as that node: replace the key, and fill the seed in when you deploy';

export const committedSeed: Rule = {
  id: 'committed-seed',
  summary: 'A valid secret seed is in the file',
  severity: 'error',
  otherSeverity: () => 'warning',
  *check({ project, members, censuses }) {
    const saysPublic = ({ config }: Member): boolean => config.passphrase === PUBLIC_PASSPHRASE;
    const joined = censuses.map((census) => census.members).filter((group) => group.some(saysPublic));
    const onPubnet = new Set([...members.filter(saysPublic), ...joined.flat().filter((m) => !m.config.passphrase)]);

    for (const [source, inFile] of groupBy(members, (member) => member.source)) {
      const isPublic = inFile.some((member) => onPubnet.has(member));
      for (const { span, key } of findSeeds(source.text)) {
        yield {
          message: `a secret seed is in the file${isPublic ? ', on the public network' : ''}`,
          help: HELP,
          spots: [spotIn(inFile[0], span, `the seed of ${shortKey(key)}`)],
          policy: inFile[0].policy,
          severity: isPublic ? 'error' : 'warning',
          subjects: [`${key} ${isPublic}`],
        };
      }
    }

    const { path, policy: top, networks: entries } = project.settings;
    const variables = [top, ...entries.map(({ policy }) => policy)].flatMap((policy) =>
      [...policy.variables].flatMap(([name, value]) => findSeeds(value).map(({ key }) => ({ name, key, policy }))),
    );
    for (const uses of groupBy(variables, ({ name, key }) => name + key).values()) {
      const [{ name, key, policy }] = uses;
      const isPublic = [...onPubnet].some((member) => uses.some((use) => use.policy === member.policy));
      yield {
        message: `a secret seed is in the settings, as the variable ${name}${isPublic ? ', on the public network' : ''}`,
        help: `${HELP}; \`nodes\` takes the public key instead`,
        spots: [{ ...topOf(path!), label: `the seed of ${shortKey(key)}` }],
        policy,
        severity: isPublic ? 'error' : 'warning',
        subjects: [`${key} ${isPublic}`],
      };
    }
  },
};
