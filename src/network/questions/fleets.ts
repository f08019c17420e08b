import { type Deadline, inTime } from '../../fbas/search/deadline.js';
import { disjointQuorums } from '../../fbas/splitting.js';
import { gatherDefinitions } from '../definitions.js';
import { sharingKeys } from '../grouping.js';
import { type Member, type Network, validatorsAmong } from '../network.js';

/**
 * The validators' configs in groups that have nothing in common but the passphrase, if the network's split lies only
 * between those groups. It is then a guess that they ever run together.
 */
export function unrelatedFleets(
  { members, census, snapshot, fork }: Network,
  deadline: Deadline,
): Member[][] | undefined {
  if (snapshot || (fork && !fork.doubt)) return undefined;
  const validators = validatorsAmong(members);
  const fleets = sharingKeys(validators, tiesAmong(validators));
  if (fleets.length < 2) return undefined;
  const holds = (fleet: Member[]): boolean =>
    inTime(() => !disjointQuorums(gatherDefinitions(census, fleet, 'own').fbas, deadline)) === true;
  return fleets.every(holds) ? fleets : undefined;
}

/** Two configs that have one of these in common are meant for one network. */
function tiesAmong(validators: Member[]): (member: Member) => string[] {
  const ids = new Set(validators.map(({ id }) => id));
  const siblingsOf = ({ id, config }: Member): string[] =>
    config.validators.map(({ key }) => key).filter((key) => key !== id && ids.has(key));
  return (member) => {
    const { id, config, network, source } = member;
    const siblings = siblingsOf(member);
    // Files that are laid out alike, or that make up a cluster, are a deployment. Samples are merely kept together.
    const deployed = [`depth ${source.path.split('/').length}`, siblings.length > 0 && 'cluster'];
    return [
      id,
      ...siblings,
      config.homeDomain && `domain ${config.homeDomain}`,
      network && `network ${network}`,
      ...(member.isSample ? [] : deployed),
    ].filter((tie) => typeof tie === 'string');
  };
}
