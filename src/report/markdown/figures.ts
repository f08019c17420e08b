import type { Figures, NetworkReport } from '../../result.js';
import { amount, type Bounds, boundsOf, hasLostMargin, NOBODY_ELSE, pluralOf, type Unit, UNITS } from '../wording.js';
import { table } from './text.js';

// What a network survives, before and after. Every count is of failures survived, as in the requirements.

type Kind = 'blocking' | 'margin' | 'befouling' | 'splitting';

interface Row {
  kind: Kind;
  /** Of the weakest of our nodes, and not of the network. */
  ours: boolean;
  /** For each unit. Undefined where it was not evaluated. */
  now: (Bounds | undefined)[];
  before?: (Bounds | undefined)[];
}

const WORDS: Record<Kind, { label: string; adjective: string; already: string }> = {
  blocking: { label: 'Crashed', adjective: 'crashed', already: 'halted already' },
  margin: { label: 'Crashed, besides those that are down', adjective: 'more crashed', already: 'halted already' },
  befouling: { label: 'Lying', adjective: 'lying', already: 'halted or unsafe already' },
  splitting: { label: 'Lying, counting only splits', adjective: 'lying', already: 'split already' },
};

export function figuresTable(network: NetworkReport): string {
  const rows = rowsOf(network);
  const sides = network.base ? [network, network.base] : [network];
  const grouped = sides.some(({ nodes }) => new Set(nodes.map((node) => node.organization)).size < nodes.length);
  const hasGroups =
    grouped && rows.some(({ now, before }) => [now, before].some((side) => (side?.[1]?.least ?? Infinity) < Infinity));
  const units = hasGroups ? UNITS : UNITS.slice(0, 1);
  const heading = units.map((unit) => pluralOf(nounOf(network, unit)).replace(/^./, (first) => first.toUpperCase()));
  const ifAllUp = rows.some(({ kind }) => kind === 'margin') ? ', were all peers up' : '';
  const body = rows.map((row) => [
    row.ours ? '… for the weakest of our nodes' : WORDS[row.kind].label + (row.kind === 'blocking' ? ifAllUp : ''),
    ...units.map((_, index) => cell(row, index)),
  ]);
  return table([['Failures survived', ...heading], ...body]);
}

/** The first count that fell, in words: "survives 3 crashed nodes, down from 5". */
export function lostMargin(network: NetworkReport): string | undefined {
  const rows = rowsOf(network).sort((a, b) => Number(b.kind === 'margin') - Number(a.kind === 'margin'));
  for (const row of rows) {
    const index = UNITS.findIndex((_, each) => trendOf(row, each) < 0);
    if (index < 0) continue;
    const [now, before] = [row.now[index]!, row.before![index]!];
    const who = row.ours ? 'a node of ours' : 'the network';
    if (now.most < 0) return `${who} is ${WORDS[row.kind].already}`;
    const survived = amount(now, `${WORDS[row.kind].adjective} ${nounOf(network, UNITS[index])}`);
    return `${who} survives ${survived}${row.kind === 'splitting' ? ' without a split' : ''}, down from ${inFigures(before, row.kind, index)}`;
  }
  return undefined;
}

function nounOf({ groupBy }: NetworkReport, unit: Unit): string {
  return unit === 'nodes' ? 'node' : groupBy;
}

function rowsOf(network: NetworkReport): Row[] {
  const { base } = network;
  const rowFor = (kind: Kind, ours: boolean): Row => ({
    kind,
    ours,
    now: survived(network, kind, ours),
    before: base && survived(base, kind, ours),
  });
  const counts = ({ now, before }: Row): string => JSON.stringify([now, before]);
  const pair = (kind: Kind): Row[] => {
    const [whole, weakest] = [rowFor(kind, false), rowFor(kind, true)];
    return network.ownNodes.length === 0 || counts(whole) === counts(weakest) ? [whole] : [whole, weakest];
  };
  const fell = (rows: Row[], index: number): boolean => rows.some((row) => trendOf(row, index) < 0);
  const [lying, splitting] = [pair('befouling'), pair('splitting')];
  return [
    ...pair('blocking'),
    ...(hasLostMargin(network) || (base && hasLostMargin(base)) ? pair('margin') : []),
    ...lying,
    // Where a halt comes first, the row of liars does not show that a split has come nearer.
    ...(UNITS.some((_, index) => fell(splitting, index) && !fell(lying, index)) ? splitting : []),
  ];
}

/** One less than the smallest set that does harm. */
function survived(network: NetworkReport, kind: Kind, ours: boolean): (Bounds | undefined)[] {
  const subjects: Figures[] = ours ? network.ownNodes : [network];
  const figures = subjects.map((subject) => subject[kind] ?? subject.blocking);
  const { status } = network.intersection;
  // Without intersection a null figure was never worked out, and a network that can split is only harder to halt.
  const missing = status === 'split' || (status !== 'holds' && figures.every(({ nodes }) => !nodes));
  return UNITS.map((unit) => {
    if (missing || figures.length === 0) return undefined;
    const all = figures.map((figure) => boundsOf(figure[unit], 1));
    const [least, most] = (['least', 'most'] as const).map((end) => Math.min(...all.map((bounds) => bounds[end])));
    return { least, most, timedOut: least !== most };
  });
}

/** Negative if the count is proven to have fallen. One that holds only for lack of others compares with none. */
function trendOf({ now, before }: Row, index: number): number {
  const [today, old] = [now[index], before?.[index]];
  if (!today || !old || today.least === Infinity || old.least === Infinity) return 0;
  return today.most < old.least ? -1 : Number(today.least > old.most);
}

function cell(row: Row, index: number): string {
  const now = inFigures(row.now[index], row.kind, index);
  const before = row.before && inFigures(row.before[index], row.kind, index);
  if (before === undefined || before === now) return now;
  return `${before} → **${now}**${[' ▼', '', ' ▲'][trendOf(row, index) + 1]}`;
}

function inFigures(bounds: Bounds | undefined, kind: Kind, index: number): string {
  if (!bounds) return 'not evaluated';
  const { least, most, timedOut } = bounds;
  if (most < 0) return WORDS[kind].already;
  if (least === Infinity) return index === 0 && kind !== 'splitting' ? NOBODY_ELSE : 'n/a';
  if (!timedOut) return String(least);
  const range =
    most === Infinity
      ? least > 0
        ? `at least ${least}`
        : 'unknown'
      : least > 0
        ? `${least} to ${most}`
        : `at most ${most}`;
  return `${range} (timed out)`;
}
