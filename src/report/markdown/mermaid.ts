import type { NetworkReport } from '../../result.js';
import { printable, shorten } from '../../support/printable.js';
import { list, plural } from '../wording.js';
import { codeBlock, paragraphs } from './text.js';
import { trustPicture, type Circle, type Party, type TrustPicture } from './trust-picture.js';

const NAME_LENGTH = 32;
const PER_ROW = 4;
const SIDE_NAMES = ['● side A', '■ side B'];
const FRAME_TITLES: Record<Circle['kind'], string> = {
  complete: 'all trust each other',
  connected: 'linked by trust',
  unknown: 'quorum sets unknown',
};
// Text and fill are set together, so that they suit both the light theme and the dark one.
const STYLES = {
  sideA: 'fill:#cfe5ff,stroke:#0550ae,color:#1f2328',
  sideB: 'fill:#ffe0b8,stroke:#953800,color:#1f2328',
  bothSides: 'fill:#ffd6dc,stroke:#a40e26,color:#1f2328',
};

/** The picture and its caption, or nothing where there is only one box to draw. */
export function mermaidDiagram(network: NetworkReport): string | undefined {
  const picture = trustPicture(network);
  const parties = picture.circles.flatMap((circle) => circle.parties);
  if (parties.length < 2) return undefined;
  const markOurs = parties.some(({ ours }) => !ours);
  const partyId = (party: Party): string => `p${parties.indexOf(party)}`;
  const circleId = (circle: Circle): string =>
    circle.parties.length > 1 ? `c${picture.circles.indexOf(circle)}` : partyId(circle.parties[0]);

  const lines = ['flowchart TB'];
  for (const circle of picture.circles) {
    const boxes = circle.parties.map((party) => partyId(party) + box(party, markOurs));
    if (boxes.length === 1) {
      lines.push(...boxes);
      continue;
    }
    // Invisible links fold a long row into a grid.
    const ids = circle.parties.map(partyId);
    const grid = ids.slice(PER_ROW).map((id, index) => `${ids[index]} ~~~ ${id}`);
    const id = circleId(circle);
    lines.push(`subgraph ${id}["${frameTitle(circle)}"]`, 'direction TB', ...boxes, ...grid, 'end');
    lines.push(`style ${id} fill:none,stroke:#8c959f`);
  }
  for (const { from, to, mutual, partial } of picture.arrows) {
    lines.push(`${circleId(from)} ${mutual ? '<' : ''}${partial ? '-.->' : '-->'} ${circleId(to)}`);
  }
  if (network.intersection.quorums) {
    lines.push(...Object.entries(STYLES).map(([name, style]) => `classDef ${name} ${style}`));
  }
  return paragraphs([codeBlock('mermaid', lines), caption(network, picture)]);
}

function frameTitle({ kind, parties }: Circle): string {
  const assumed = parties.some(({ members }) => members.some(({ source }) => source === 'assumed'));
  return assumed && kind !== 'unknown' ? `${FRAME_TITLES[kind]} (assumed)` : FRAME_TITLES[kind];
}

function box({ name, members, ours, sides }: Party, markOurs: boolean): string {
  const facts = [members.length > 1 && plural(members.length, 'node'), ours && markOurs && 'ours'];
  const sideLines = sides.map((side, index) => {
    if (side.length === 0) return '';
    const names = side.map((node) => label(node.name));
    return side.length === members.length ? SIDE_NAMES[index] : `${SIDE_NAMES[index]} (${list(names, 2)})`;
  });
  const text = [label(name), facts.filter(Boolean).join(', '), ...sideLines].filter(Boolean).join('<br>');
  const [inA, inB] = sides.map((side) => side.length > 0);
  const style = inA && inB ? ':::bothSides' : inA ? ':::sideA' : inB ? ':::sideB' : '';
  return `["${text}"]${style}`;
}

/** Mermaid reads directives, HTML and Markdown even in a quoted label, so all but plain words become entity codes. */
function label(text: string): string {
  const unsafe = /(?<=www)\.|(?<![a-z\d])[.-]|[.-](?![a-z\d])|[^a-z\d.-]/giu;
  return shorten(printable(text), NAME_LENGTH).replace(unsafe, (char) => `#${char.codePointAt(0)};`) || '#32;';
}

function caption(network: NetworkReport, { unit, arrows, omitted }: TrustPicture): string | false {
  const sentences = [
    network.intersection.quorums && 'Sides A and B are quorums with no node in common.',
    arrows.length > 0 && 'An arrow means “trusts”.',
    arrows.some(({ partial }) => partial) && 'A dotted one holds for only some in a frame.',
    omitted > 0 && `Not drawn: ${plural(omitted, `more ${unit}`)}.`,
  ].filter(Boolean);
  return sentences.length > 0 && `<sub>${sentences.join(' ')}</sub>`;
}
