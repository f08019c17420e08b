import { count, listed } from '../config/wording.js';
import { groupBy } from '../fbas/collections.js';
import { isExact, type Minimum } from '../fbas/minimum.js';
import { setOf } from '../fbas/node-set.js';
import type { Questions } from '../network/questions.js';
import { groupNames, quorumSpots } from './phrases.js';
import type { Rule } from './rule.js';

const EFFECTS = { blocking: 'halt', splitting: 'split', befouling: 'befoul' } as const;
const MOST_DETAILS = 6;

/** The network as a whole, or one of our nodes with its number in each revision. */
interface Subject {
  name: string;
  now?: number;
  before?: number;
}

export const resilienceRegression: Rule = {
  id: 'resilience-regression',
  summary: 'Fewer failures than in the base can halt, split or befoul',
  severity: 'warning',
  *check({ networks, base }) {
    for (const questions of networks) {
      const { network } = questions;
      const old = base?.counterparts.get(network);
      // A split or a lost quorum is an error of its own, and a base that had one can only be improved on.
      if (!old || [questions, old].some((each) => each.obstacle('byzantine') === 'no-intersection')) continue;

      const falls: { subject: Subject; text: string; example: string }[] = [];
      let open = [questions, old].some((each) => each.obstacle('byzantine'));
      for (const subject of open ? [] : subjectsOf(questions, old)) {
        for (const unit of ['nodes', 'organizations'] as const) {
          const fallen: number[] = [];
          for (const figure of ['blocking', 'splitting', 'befouling'] as const) {
            questions.working(`comparing ${figure} sets with the base`);
            const now = questions.figures(unit)[figure](subject.now);
            const before = old.figures(unit)[figure](subject.before);
            if (!now.witness || now.witness.size >= before.atLeast) {
              open ||= now.atLeast < (before.witness?.size ?? before.atLeast) || (!isExact(before) && !before.witness);
              continue;
            }
            // A befouling set mostly is the blocking or the splitting one.
            if (figure === 'befouling' && fallen.includes(now.witness.size)) continue;
            fallen.push(now.witness.size);
            const text = `${count(now.witness.size, unit.slice(0, -1))} can now ${EFFECTS[figure]} @, ${formerly(before)}`;
            falls.push({ subject, text, example: groupNames(questions, unit, now.witness.failed) });
          }
        }
      }

      if (falls.length === 0) {
        if (open) yield { question: 'whether a figure fell', because: 'out-of-time', network };
        continue;
      }
      const details = [...groupBy(falls, ({ text }) => text)].map(([text, alike]) => {
        const who =
          alike[0].subject.now === undefined
            ? alike[0].subject.name
            : listed(
                alike.map((f) => f.subject.name),
                3,
              );
        return text.replace('@', () => who) + (alike[0].example && `; for example ${alike[0].example}`);
      });
      const affected = falls.flatMap(({ subject }) => subject.now ?? []);
      yield {
        message: 'this change lowers the number of failures that it takes to do harm',
        details: details.slice(0, MOST_DETAILS),
        help: 'make sure that this is meant; `resilience` in the settings makes a limit binding',
        spots: quorumSpots(network, setOf(network.fbas.size, affected)),
        policy: network.policy,
        network,
      };
    }
  },
};

function subjectsOf({ network }: Questions, { network: old }: Questions): Subject[] {
  const oldByLabel = new Map(old.members.map(({ label, id }) => [label, id]));
  const own = network.members.flatMap(({ id, label, definition }) => {
    const before = old.fbas.numbers.get(id) ?? old.fbas.numbers.get(oldByLabel.get(label) ?? '');
    if (!definition || before === undefined || !old.own.includes(before)) return [];
    const now = network.fbas.numbers.get(id)!;
    return [{ name: network.nodes[now].name, now, before }];
  });
  return [{ name: 'the network' }, ...own];
}

function formerly(before: Minimum): string {
  if (before.atLeast === Infinity) return 'where none could';
  return `down from ${isExact(before) ? '' : 'at least '}${before.atLeast}`;
}
