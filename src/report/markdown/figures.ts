import type { ByUnit, FailureSetReport, Figure, Figures, NetworkReport } from '../../result.js';
import { escapeText, table } from './text.js';
import {
  amounts,
  befouledByReason,
  boundsOf,
  capped,
  chanceIntact,
  type ChanceKind,
  FAILURE_SET_STATUS,
  hasLostMargin,
  INTERSECTION,
  NOBODY_ELSE,
  nodeList,
  plural,
  UNITS,
  type Bounds,
} from '../wording.js';

// The two tables of the comment: what a network tolerates, and its failure sets.

interface Cell {
  text: string;
  /** Exact values, higher being better. Absent where before and after cannot be compared. */
  scores?: number[];
}

interface Row {
  label: string;
  cell: (network: NetworkReport) => Cell;
}

const NOT_EVALUATED: Cell = { text: 'not evaluated' };
const STATUS_MARKS = { met: '✅', missed: '❌', inconclusive: '⚠️', 'not-evaluated': '⚠️', evaluated: 'ℹ️' };

export function figuresTable(network: NetworkReport): string {
  const sides = network.base ? [network.base, network] : [network];
  const rows: Row[] = [
    { label: 'Quorum intersection', cell: intersection },
    ...toleranceRows('Crashes tolerated', 'blocking', sides),
    ...(sides.some(hasLostMargin)
      ? toleranceRows('Further crashes tolerated, with the peers that are down', 'margin', sides)
      : []),
    ...toleranceRows('Byzantine failures tolerated', 'befouling', sides),
  ];
  if (sides.some(({ probabilities }) => probabilities?.length)) {
    rows.push(
      { label: 'Lowest chance that a node of ours stays intact', cell: (side) => lowestChance(side, 'intact') },
      { label: '… while it is well-behaved', cell: (side) => lowestChance(side, 'intactIfWellBehaved') },
    );
  }
  const body = rows.map(({ label, cell }) =>
    network.base ? [label, ...beforeAndAfter(cell(network.base), cell(network))] : [label, cell(network).text],
  );
  return table([network.base ? ['', 'Before', 'After'] : ['', 'Now'], ...body]);
}

function beforeAndAfter(before: Cell, after: Cell): string[] {
  if (before.text === after.text) return [before.text, after.text];
  const [old, now] = [before.scores, after.scores];
  const fell = old && now?.some((score, index) => score < old[index]);
  const rose = old && now?.some((score, index) => score > old[index]);
  const trend = fell && rose ? ' ▲▼ mixed' : fell ? ' ▼ worse' : rose ? ' ▲ better' : '';
  return [before.text, `**${after.text}**${trend}`];
}

function intersection({ intersection: { status } }: NetworkReport): Cell {
  const scores = status === 'inconclusive' ? undefined : [status === 'holds' ? 1 : 0];
  return { text: INTERSECTION[status], scores };
}

function toleranceRows(label: string, kind: 'blocking' | 'margin' | 'befouling', sides: NetworkReport[]): Row[] {
  const cellFor = (subjects: (network: NetworkReport) => Figures[]) => (network: NetworkReport) => {
    const figures = subjects(network).map((subject) => subject[kind] ?? subject.blocking);
    // Without intersection a null figure was never worked out, and must not read as good news.
    const missing = network.intersection.status !== 'holds' && figures.every(({ nodes }) => !nodes);
    if (missing || figures.length === 0) return NOT_EVALUATED;
    const cell = tolerated(network, figures, kind === 'befouling' ? 'already befouled' : 'already halted');
    // A network that can split is harder to halt, and that is not to be called better.
    return network.intersection.status === 'split' ? { text: cell.text } : cell;
  };
  const whole = cellFor((network) => [network]);
  const weakest = cellFor((network) => network.ownNodes);
  const differs = sides.some((side) => side.ownNodes.length > 0 && whole(side).text !== weakest(side).text);
  if (!differs) return [{ label, cell: whole }];
  return [
    { label: `${label} by the network`, cell: whole },
    { label: '… by the weakest of our nodes', cell: weakest },
  ];
}

/** One less than the smallest of these sets. */
function tolerated(network: NetworkReport, figures: ByUnit<Figure>[], alreadyHarmed: string): Cell {
  const [nodes, groups] = UNITS.map((unit) => lowest(figures.map((figure) => boundsOf(figure[unit], 1))));
  const scores = nodes.timedOut || groups.timedOut ? undefined : [nodes.least, groups.least];
  if (nodes.most < 0) return { text: `none, ${alreadyHarmed}`, scores };
  if (nodes.least === Infinity) return { text: NOBODY_ELSE };
  if (scores?.every((score) => score === 0 || score === Infinity)) return { text: 'none', scores };
  return { text: amounts(nodes, groups, network.groupBy), scores };
}

function lowest(all: Bounds[]): Bounds {
  const least = Math.min(...all.map((bounds) => bounds.least));
  const most = Math.min(...all.map((bounds) => bounds.most));
  return { least, most, timedOut: least !== most };
}

function lowestChance({ probabilities = [] }: NetworkReport, kind: ChanceKind): Cell {
  const [worst] = probabilities.toSorted((a, b) => (a[kind] ?? 0) - (b[kind] ?? 0));
  if (!worst) return NOT_EVALUATED;
  return { text: chanceIntact(worst, kind), scores: worst.exact ? [worst[kind] ?? 0] : undefined };
}

/** Sets that are not met come first, so that they are the last to be dropped. */
export function failureSetsTable(network: NetworkReport, most: number): string {
  const met = network.failureSets.filter(({ status }) => status === 'met');
  const others = network.failureSets.filter(({ status }) => status !== 'met');
  const rows = [...others, ...met].map((set) => [
    `${escapeText(set.name)} (${set.mode === 'crash' ? 'crash' : 'Byzantine'})`,
    `${STATUS_MARKS[set.status]} ${FAILURE_SET_STATUS[set.status]}`,
    outcome(network, set).map(escapeText).join('<br>'),
  ]);
  const shown = capped(rows, most, (count) => [`and ${plural(count, 'more set')}`, '', '']);
  return table([['Failure set', 'Result', 'Our nodes'], ...shown]);
}

function outcome(network: NetworkReport, set: FailureSetReport): string[] {
  if (set.any && set.status === 'met') return ['no such failure harms a node that must survive it'];
  if (!set.intact || (set.any && set.failed.length === 0)) return [];
  const own = new Set(network.ownNodes.map(({ id }) => id));
  const ours = (ids: string[]): string[] => ids.filter((id) => own.has(id));
  const peers = set.status === 'missed' ? (set.befouled ?? []).filter((id) => !own.has(id)) : [];
  const groups = [
    set.any ? { reason: 'if these fail', ids: set.failed } : { reason: 'failed', ids: ours(set.failed) },
    { reason: set.mode === 'crash' ? 'keep a quorum' : 'intact', ids: ours(set.intact) },
    ...befouledByReason(set, own),
    { reason: 'other nodes befouled', ids: peers },
  ];
  return groups.filter(({ ids }) => ids.length > 0).map(({ reason, ids }) => `${reason}: ${nodeList(network, ids, 6)}`);
}
