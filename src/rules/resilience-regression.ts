import { groupNames, quorumSpots } from '../engine/phrases.js';
import type { Rule } from '../engine/rule.js';
import { setOf } from '../fbas/node-set.js';
import { isExact, type Minimum } from '../fbas/search/minimum.js';
import type { Questions } from '../network/questions.js';
import { groupBy, unique } from '../support/collections.js';
import { count, listed } from '../support/words.js';

const EFFECTS = { blocking: 'halt', splitting: 'split', befouling: 'befoul' } as const;
const MOST_DETAILS = 6;

/** The network as a whole, or one of our nodes with its number in each revision. */
interface Subject {
  name: string;
  now?: number;
  before?: number;
}

interface Fall {
  subject: Subject;
  /** "2 nodes can now halt" */
  claim: string;
  effect: string;
  /** "down from 3" */
  formerly: string;
  example: string;
}

export const resilienceRegression: Rule = {
  id: 'resilience-regression',
  summary: 'Fewer failures than in the base can halt, split or befoul',
  severity: 'warning',
  *check({ networks, base }) {
    for (const questions of networks) {
      const { network } = questions;
      const old = base?.counterparts.get(network);
      if (!old) continue;
      const obstacles = [questions, old].flatMap((each) => each.obstacle('byzantine') ?? []);
      // A split or a lost quorum is an error of its own, and a base that had one can only be improved on.
      if (obstacles.includes('no-intersection')) continue;

      const subjects = obstacles.length > 0 ? [] : subjectsOf(questions, old, base!.labels);
      const found = subjects.flatMap((subject) => [...fallsOf(subject, questions, old)]);
      const falls = found.filter((fall) => fall !== 'open');
      if (falls.length === 0) {
        if (obstacles.length > 0 || found.length > 0)
          yield { question: 'whether a figure fell', because: 'out-of-time', network };
        continue;
      }
      const details = [...groupBy(falls, ({ claim, formerly }) => claim + formerly).values()].map((alike) => {
        const [{ claim, formerly, example }] = alike;
        return `${claim} ${whom(alike)}, ${formerly}${example && `; for example ${example}`}`;
      });
      const effects = unique(falls.map(({ effect }) => effect)).join(' or ');
      const affected = falls.flatMap(({ subject }) => subject.now ?? []);
      yield {
        message: `fewer failures than before can ${effects} ${whom(falls)}`,
        details: details.slice(0, MOST_DETAILS),
        help: 'make sure that this is meant; `resilience` in the settings makes a limit binding',
        spots: quorumSpots(network, setOf(network.fbas.size, affected)),
        policy: network.policy,
        network,
        subjects: ['figures'],
      };
    }
  },
};

/** Each figure of the subject that fell, and `open` for each whose bounds cannot tell. */
function* fallsOf(subject: Subject, questions: Questions, old: Questions): Iterable<Fall | 'open'> {
  const grouped = [questions, old].some((each) => each.groups('organizations') !== each.groups('nodes'));
  for (const unit of grouped ? (['nodes', 'organizations'] as const) : (['nodes'] as const)) {
    const fallen: number[] = [];
    for (const figure of ['blocking', 'splitting', 'befouling'] as const) {
      questions.working(`comparing ${figure} sets with the base`);
      const { atLeast, witness } = questions.figures(unit)[figure](subject.now);
      const before = old.figures(unit)[figure](subject.before);
      if (!witness || witness.size >= before.atLeast) {
        if (atLeast < (before.witness?.size ?? Infinity)) yield 'open';
        continue;
      }
      // A befouling set mostly is the blocking or the splitting one.
      if (figure === 'befouling' && fallen.includes(witness.size)) continue;
      fallen.push(witness.size);
      const effect = EFFECTS[figure];
      const claim = `${count(witness.size, unit.slice(0, -1))} can now ${effect}`;
      yield {
        subject,
        claim,
        effect,
        formerly: formerly(before),
        example: groupNames(questions, unit, witness.failed),
      };
    }
  }
}

function whom(falls: Fall[]): string {
  const subjects = unique(falls.map(({ subject }) => subject));
  return subjects[0].now === undefined
    ? subjects[0].name
    : listed(
        subjects.map(({ name }) => name),
        3,
      );
}

function subjectsOf({ network }: Questions, { network: old }: Questions, labels: Map<string, string>): Subject[] {
  const oldByLabel = new Map(old.members.map(({ label, id }) => [labels.get(label), id]));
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
