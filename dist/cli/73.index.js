export const id = 73;
export const ids = [73];
export const modules = {

/***/ 8073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  COMMENT_LIMIT: () => (/* binding */ COMMENT_LIMIT),
  renderMarkdown: () => (/* binding */ renderMarkdown),
  renderMarkdownError: () => (/* binding */ renderMarkdownError)
});

// EXTERNAL MODULE: ./src/support/printable.ts
var printable = __webpack_require__(1460);
// EXTERNAL MODULE: ./src/support/redact.ts
var redact = __webpack_require__(742);
;// CONCATENATED MODULE: ./src/report/markdown/text.ts


const LONGEST_TEXT = 1000;
// GitHub finds mentions, references, emoji and mathematics after it has parsed the Markdown, so a backslash does not
// stop them. Only code does. A word holds no character that could end a code span or a table cell.
const WORD_OR_MARK = /[\w@#$:/.+%?=&{}-]+|[\\`*[\]<>~|!]/g;
const LINKED_BY_GITHUB = /[@$]|#\d|:\/\/|www\.|gh-\d|:[\w+-]+:|\b[\da-f]{7,40}\b/i;
const MARK = /[\\`*[\]<>~|!#&]|(?<![a-z\d])_|_(?![a-z\d])/gi;
// Our own sentences quote commands and settings keys. Any other backtick may be a user's, and stays as it is.
const OUR_COMMAND = String.raw `stellar-(?:quorum-lint|core) (?:[\w ./-]|\\\|)+`;
const OUR_KEYS = 'core-version|exclude|files|ignore|networks|nodes|resilience|rules|snapshot|unknown-peers|variables';
const OUR_CODE = new RegExp(`\\\\\`(${OUR_COMMAND}|${OUR_KEYS})\\\\\``, 'g');
/** A user's text as one line of Markdown that shows it as it is, wherever in a line it stands. */
function escapeText(text) {
    const line = (0,printable/* printable */.g$)((0,printable/* shorten */.ml)((0,redact/* redact */.E$)(text), LONGEST_TEXT)).trim();
    const escaped = line
        .replace(WORD_OR_MARK, escapeWord)
        .replace(OUR_CODE, '<code>$1</code>')
        .replace(/^[-+=:]/, '\\$&')
        .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');
    return survivesRedaction(escaped) ? escaped : spellOut(line);
}
/** The whole report is redacted once more. After `password=`, that would take a closing backtick with it. */
function survivesRedaction(markdown) {
    return [` ${markdown}x`, ` ${markdown} x`].every((probe) => (0,redact/* redact */.E$)(probe) === probe);
}
/** Punctuation as character references, each with a word joiner so that GitHub finds nothing to link either. */
function spellOut(line) {
    return line.replace(/\$+|[^\p{L}\p{N}]/gu, (mark) => mark.startsWith('$') ? `\`${mark}\`` : `&#${mark.codePointAt(0)};&NoBreak;`);
}
function escapeWord(word) {
    if (!LINKED_BY_GITHUB.test(word))
        return word.replace(MARK, '\\$&');
    const inside = word.replace(/[.:]$/, '');
    return `\`${inside}\`${word.slice(inside.length)}`;
}
/** A code block whose fence is longer than any run of backticks in it. */
function codeBlock(language, lines) {
    const content = lines.map((line) => (0,printable/* printable */.g$)((0,printable/* shorten */.ml)(line, LONGEST_TEXT))).join('\n');
    const runs = content.match(/`+/g) ?? [];
    const fence = '`'.repeat(Math.max(2, ...runs.map((run) => run.length)) + 1);
    return `${fence}${language}\n${content}\n${fence}`;
}
// The rest take Markdown, already escaped.
function bullets(items) {
    return items.map((item) => `- ${item}`).join('\n');
}
function table([heading, ...rows]) {
    return [heading, heading.map(() => ':--'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
function folded(summary, content) {
    return `<details><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}
function paragraphs(blocks) {
    return blocks.filter(Boolean).join('\n\n');
}

// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(5594);
;// CONCATENATED MODULE: ./src/report/markdown/figures.ts


const NOT_EVALUATED = { text: 'not evaluated' };
const STATUS_MARKS = { met: '✅', missed: '❌', inconclusive: '⚠️', 'not-evaluated': '⚠️', evaluated: 'ℹ️' };
function figuresTable(network) {
    const sides = network.base ? [network.base, network] : [network];
    const rows = [
        { label: 'Quorum intersection', cell: intersection },
        ...toleranceRows('Crashes tolerated', 'blocking', sides),
        ...(sides.some(wording/* hasLostMargin */.Nb)
            ? toleranceRows('Further crashes tolerated, with the peers that are down', 'margin', sides)
            : []),
        ...toleranceRows('Byzantine failures tolerated', 'befouling', sides),
    ];
    if (sides.some(({ probabilities }) => probabilities?.length)) {
        rows.push({ label: 'Lowest chance that a node of ours stays intact', cell: (side) => lowestChance(side, 'intact') }, { label: '… while it is well-behaved', cell: (side) => lowestChance(side, 'intactIfWellBehaved') });
    }
    const body = rows.map(({ label, cell }) => network.base ? [label, ...beforeAndAfter(cell(network.base), cell(network))] : [label, cell(network).text]);
    return table([network.base ? ['', 'Before', 'After'] : ['', 'Now'], ...body]);
}
function beforeAndAfter(before, after) {
    if (before.text === after.text)
        return [before.text, after.text];
    const [old, now] = [before.scores, after.scores];
    const fell = old && now?.some((score, index) => score < old[index]);
    const rose = old && now?.some((score, index) => score > old[index]);
    const trend = fell && rose ? ' ▲▼ mixed' : fell ? ' ▼ worse' : rose ? ' ▲ better' : '';
    return [before.text, `**${after.text}**${trend}`];
}
function intersection({ intersection: { status } }) {
    const scores = status === 'inconclusive' ? undefined : [status === 'holds' ? 1 : 0];
    return { text: wording/* INTERSECTION */.Yb[status], scores };
}
function toleranceRows(label, kind, sides) {
    const cellFor = (subjects) => (network) => {
        const figures = subjects(network).map((subject) => subject[kind] ?? subject.blocking);
        // Without intersection a null figure was never worked out, and must not read as good news.
        const missing = network.intersection.status !== 'holds' && figures.every(({ nodes }) => !nodes);
        if (missing || figures.length === 0)
            return NOT_EVALUATED;
        const cell = tolerated(network, figures, kind === 'befouling' ? 'already befouled' : 'already halted');
        // A network that can split is harder to halt, and that is not to be called better.
        return network.intersection.status === 'split' ? { text: cell.text } : cell;
    };
    const whole = cellFor((network) => [network]);
    const weakest = cellFor((network) => network.ownNodes);
    const differs = sides.some((side) => side.ownNodes.length > 0 && whole(side).text !== weakest(side).text);
    if (!differs)
        return [{ label, cell: whole }];
    return [
        { label: `${label} by the network`, cell: whole },
        { label: '… by the weakest of our nodes', cell: weakest },
    ];
}
/** One less than the smallest of these sets. */
function tolerated(network, figures, alreadyHarmed) {
    const [nodes, groups] = wording/* UNITS */.QN.map((unit) => lowest(figures.map((figure) => (0,wording/* boundsOf */.BO)(figure[unit], 1))));
    const scores = nodes.timedOut || groups.timedOut ? undefined : [nodes.least, groups.least];
    if (nodes.most < 0)
        return { text: `none, ${alreadyHarmed}`, scores };
    if (nodes.least === Infinity)
        return { text: wording/* NOBODY_ELSE */.Ct };
    if (scores?.every((score) => score === 0 || score === Infinity))
        return { text: 'none', scores };
    return { text: (0,wording/* amounts */.q$)(nodes, groups, network.groupBy), scores };
}
function lowest(all) {
    const least = Math.min(...all.map((bounds) => bounds.least));
    const most = Math.min(...all.map((bounds) => bounds.most));
    return { least, most, timedOut: least !== most };
}
function lowestChance({ probabilities = [] }, kind) {
    const [worst] = probabilities.toSorted((a, b) => (a[kind] ?? 0) - (b[kind] ?? 0));
    if (!worst)
        return NOT_EVALUATED;
    return { text: (0,wording/* chanceIntact */.Cn)(worst, kind), scores: worst.exact ? [worst[kind] ?? 0] : undefined };
}
/** Sets that are not met come first, so that they are the last to be dropped. */
function failureSetsTable(network, most) {
    const met = network.failureSets.filter(({ status }) => status === 'met');
    const others = network.failureSets.filter(({ status }) => status !== 'met');
    const rows = [...others, ...met].map((set) => [
        `${escapeText(set.name)} (${set.mode === 'crash' ? 'crash' : 'Byzantine'})`,
        `${STATUS_MARKS[set.status]} ${wording/* FAILURE_SET_STATUS */.pQ[set.status]}`,
        outcome(network, set).map(escapeText).join('<br>'),
    ]);
    const shown = (0,wording/* capped */.uo)(rows, most, (count) => [`and ${(0,wording/* plural */.LS)(count, 'more set')}`, '', '']);
    return table([['Failure set', 'Result', 'Our nodes'], ...shown]);
}
function outcome(network, set) {
    if (set.any && set.status === 'met')
        return ['no such failure harms a node that must survive it'];
    if (!set.intact || (set.any && set.failed.length === 0))
        return [];
    const own = new Set(network.ownNodes.map(({ id }) => id));
    const ours = (ids) => ids.filter((id) => own.has(id));
    const peers = set.status === 'missed' ? (set.befouled ?? []).filter((id) => !own.has(id)) : [];
    const groups = [
        set.any ? { reason: 'if these fail', ids: set.failed } : { reason: 'failed', ids: ours(set.failed) },
        { reason: set.mode === 'crash' ? 'keep a quorum' : 'intact', ids: ours(set.intact) },
        ...(0,wording/* befouledByReason */.ST)(set, own),
        { reason: 'other nodes befouled', ids: peers },
    ];
    return groups.filter(({ ids }) => ids.length > 0).map(({ reason, ids }) => `${reason}: ${(0,wording/* nodeList */.PR)(network, ids, 6)}`);
}

// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/report/markdown/findings.ts



const LABELS = { error: '❌ Error', warning: '⚠️ Warning', note: 'ℹ️ Note' };
const MOST_LOCATIONS = 4;
const MOST_DETAILS = 12;
const MOST_DIFF_LINES = 60;
function findingsSection(result, detail, link) {
    const open = (0,verdict/* openFindings */.lb)(result);
    const fresh = open.filter(({ status }) => status !== 'existing');
    const existing = open.filter(({ status }) => status === 'existing');
    const fixed = result.findings.filter(({ status }) => status === 'fixed');
    const fold = (findings, status, inFull) => findings.length > 0 &&
        folded((0,verdict/* tally */.N4)(findings, status), findingList(findings, inFull, Math.max(detail.folded - inFull, 0), link));
    return paragraphs([
        fresh.length > 0 && `#### ${result.comparison ? 'New findings' : 'Findings'}`,
        findingList(fresh, detail.inFull, detail.inBrief, link),
        fold(existing, 'existing', Math.min(detail.inFull, detail.folded)),
        fold(fixed, 'fixed', 0),
    ]);
}
function findingList(findings, inFull, inBrief, link) {
    const hidden = findings.slice(inFull + inBrief);
    return paragraphs([
        ...findings.slice(0, inFull).map((finding, index) => fullFinding(finding, findings.slice(0, index), link)),
        bullets(findings.slice(inFull, inFull + inBrief).map((finding) => briefFinding(finding, link))),
        hidden.length > 0 && `Not shown: ${(0,verdict/* tally */.N4)(hidden)}.`,
    ]);
}
function briefFinding({ severity, status, message, rule, locations }, link) {
    const label = status === 'fixed' ? '✅ Fixed' : LABELS[severity];
    return `${label}: ${escapeText(message)} · ${placeLink(locations[0], link)} · _${escapeText(rule)}_`;
}
function fullFinding(finding, earlier, link) {
    const { severity, message, rule, locations, details, help, fix } = finding;
    const repeated = (0,verdict/* repeatsFix */.uD)(finding, earlier);
    const places = locations.map((location) => placeLink(location, link));
    const facts = (0,wording/* capped */.uo)(details, MOST_DETAILS, (count) => `and ${count} more`).map(escapeText);
    const { label } = locations[0];
    if (label)
        places[0] += ` (${escapeText(label)})`;
    facts.push(`**Where:** ${(0,wording/* list */.p_)(places, MOST_LOCATIONS)}`);
    if (help)
        facts.push(`**Help:** ${escapeText(help)}`);
    const pointer = repeated ? 'It is the same edit as above.' : '`stellar-quorum-lint check --fix` applies it.';
    if (fix)
        facts.push(`**Fix:** ${escapeText(fix.description)}. ${pointer}`);
    return paragraphs([
        `**${LABELS[severity]}: ${escapeText(message)}** · _${escapeText(rule)}_`,
        bullets(facts),
        fix && !repeated && diffBlock(fix),
    ]);
}
/** The same edit in sibling files says nothing new, so all but the first file's is folded. */
function diffBlock(fix) {
    const block = (text) => {
        const lines = text.trimEnd().split(/\r?\n/);
        const shown = (0,wording/* capped */.uo)(lines, MOST_DIFF_LINES, (count) => `… and ${(0,wording/* plural */.LS)(count, 'more line')}`);
        return codeBlock('diff', shown);
    };
    const [first, ...others] = (0,verdict/* diffsByFile */.eQ)(fix);
    return paragraphs([
        block(first),
        others.length > 0 && folded(`The fix in ${(0,wording/* plural */.LS)(others.length, 'more file')}`, block(others.join(''))),
    ]);
}
function placeLink(location, link) {
    const text = escapeText(`${location.file}:${location.line}`);
    const address = link?.(location);
    return address ? `[${text}](${address.replaceAll('(', '%28').replaceAll(')', '%29')})` : text;
}

// EXTERNAL MODULE: ./src/report/trust-groups.ts
var trust_groups = __webpack_require__(4553);
;// CONCATENATED MODULE: ./src/report/markdown/trust-picture.ts


const MOST_PARTIES = 12;
const MOST_ARROWS = 12;
function trustPicture(network) {
    const all = partiesOf(network);
    const parties = mostTelling(all);
    for (const party of parties)
        party.trusts = new Set(parties.filter((other) => party.trusts.has(other)));
    let circles = circlesOf(parties, (party) => party.trusts);
    if (arrowsOf(circles).length > MOST_ARROWS)
        circles = circlesOf(parties, reachable);
    return { unit: (0,trust_groups/* unitOf */.u)(network), circles, arrows: arrowsOf(circles), omitted: all.length - parties.length };
}
function partiesOf(network) {
    const own = new Set(network.ownNodes.map(({ id }) => id));
    const [one, other] = (network.intersection.quorums ?? [[], []]).map((ids) => new Set(ids));
    const parties = new Map((0,trust_groups/* groupsOf */.c)(network).map((group) => {
        const { name, members } = group;
        const sides = [
            members.filter(({ id }) => one.has(id)),
            members.filter(({ id }) => other.has(id)),
        ];
        return [group, { name, members, sides, ours: members.some(({ id }) => own.has(id)), trusts: new Set() }];
    }));
    for (const [group, party] of parties)
        for (const each of [group, ...group.trusts])
            party.trusts.add(parties.get(each));
    return [...parties.values()];
}
/** Some of each side of a split, some of ours, then the most trusted. */
function mostTelling(ranked) {
    const some = (wanted) => ranked.filter(wanted).slice(0, MOST_PARTIES / 3);
    const inOrder = new Set([
        ...some(({ sides }) => sides[0].length > 0),
        ...some(({ sides }) => sides[1].length > 0),
        ...some(({ ours }) => ours),
        ...ranked,
    ]);
    // Side A is drawn to the left and side B to the right.
    const leaning = ({ sides }) => Math.sign(sides[1].length) - Math.sign(sides[0].length);
    return [...inOrder].slice(0, MOST_PARTIES).sort((a, b) => leaning(a) - leaning(b) || (a.name < b.name ? -1 : 1));
}
function reachable(start) {
    const found = new Set([start]);
    for (const party of found)
        for (const other of party.trusts)
            found.add(other);
    return found;
}
/** Each party trusts itself, so parties that trust the same ones also trust each other. */
function circlesOf(parties, trustsOf) {
    const isUnknown = ({ members }) => members.every(({ quorumSets }) => quorumSets.length === 0);
    const signature = (party) => {
        if (isUnknown(party))
            return 'unknown';
        const trusts = trustsOf(party);
        return parties.map((other) => Number(trusts.has(other))).join('');
    };
    return (0,wording/* groupBy */.$z)(parties, signature).map((group) => {
        if (isUnknown(group[0]))
            return { parties: group, kind: 'unknown' };
        return { parties: group, kind: trustBetween(group, group) === 'all' ? 'complete' : 'connected' };
    });
}
function trustBetween(from, to) {
    const pairs = from.flatMap((party) => to.map((other) => party.trusts.has(other)));
    if (!pairs.includes(true))
        return 'none';
    return pairs.includes(false) ? 'some' : 'all';
}
function arrowsOf(circles) {
    const arrows = [];
    for (const [index, one] of circles.entries()) {
        for (const other of circles.slice(index + 1)) {
            const forth = trustBetween(one.parties, other.parties);
            const back = trustBetween(other.parties, one.parties);
            const mutual = forth === back;
            if (forth !== 'none')
                arrows.push({ from: one, to: other, mutual, partial: forth === 'some' });
            if (back !== 'none' && !mutual)
                arrows.push({ from: other, to: one, mutual, partial: back === 'some' });
        }
    }
    return arrows;
}

;// CONCATENATED MODULE: ./src/report/markdown/mermaid.ts




const NAME_LENGTH = 32;
const PER_ROW = 4;
const SIDE_NAMES = ['● side A', '■ side B'];
const FRAME_TITLES = {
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
function mermaidDiagram(network) {
    const picture = trustPicture(network);
    const parties = picture.circles.flatMap((circle) => circle.parties);
    if (parties.length < 2)
        return undefined;
    const markOurs = parties.some(({ ours }) => !ours);
    const partyId = (party) => `p${parties.indexOf(party)}`;
    const circleId = (circle) => circle.parties.length > 1 ? `c${picture.circles.indexOf(circle)}` : partyId(circle.parties[0]);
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
function frameTitle({ kind, parties }) {
    const assumed = parties.some(({ members }) => members.some(({ source }) => source === 'assumed'));
    return assumed && kind !== 'unknown' ? `${FRAME_TITLES[kind]} (assumed)` : FRAME_TITLES[kind];
}
function box({ name, members, ours, sides }, markOurs) {
    const facts = [members.length > 1 && (0,wording/* plural */.LS)(members.length, 'node'), ours && markOurs && 'ours'];
    const sideLines = sides.map((side, index) => {
        if (side.length === 0)
            return '';
        const names = side.map((node) => label(node.name));
        return side.length === members.length ? SIDE_NAMES[index] : `${SIDE_NAMES[index]} (${(0,wording/* list */.p_)(names, 2)})`;
    });
    const text = [label(name), facts.filter(Boolean).join(', '), ...sideLines].filter(Boolean).join('<br>');
    const [inA, inB] = sides.map((side) => side.length > 0);
    const style = inA && inB ? ':::bothSides' : inA ? ':::sideA' : inB ? ':::sideB' : '';
    return `["${text}"]${style}`;
}
/** Mermaid reads directives, HTML and Markdown even in a quoted label, so all but plain words become entity codes. */
function label(text) {
    const unsafe = /(?<=www)\.|(?<![a-z\d])[.-]|[.-](?![a-z\d])|[^a-z\d.-]/giu;
    return (0,printable/* shorten */.ml)((0,printable/* printable */.g$)(text), NAME_LENGTH).replace(unsafe, (char) => `#${char.codePointAt(0)};`) || '#32;';
}
function caption(network, { unit, arrows, omitted }) {
    const sentences = [
        network.intersection.quorums && 'Sides A and B are quorums with no node in common.',
        arrows.length > 0 && 'An arrow means “trusts”.',
        arrows.some(({ partial }) => partial) && 'A dotted one holds for only some in a frame.',
        omitted > 0 && `Not drawn: ${(0,wording/* plural */.LS)(omitted, `more ${unit}`)}.`,
    ].filter(Boolean);
    return sentences.length > 0 && `<sub>${sentences.join(' ')}</sub>`;
}

;// CONCATENATED MODULE: ./src/report/markdown.ts








const COMMENT_LIMIT = 65_536;
// Tried in turn until one fits.
const DETAILS = [
    { inFull: 50, inBrief: 1000, folded: 1000, items: 30, networks: 20, diagrams: 3 },
    { inFull: 10, inBrief: 100, folded: 30, items: 15, networks: 5, diagrams: 1 },
    { inFull: 5, inBrief: 30, folded: 5, items: 10, networks: 3, diagrams: 1 },
    { inFull: 3, inBrief: 10, folded: 0, items: 5, networks: 2, diagrams: 0 },
    { inFull: 1, inBrief: 3, folded: 0, items: 3, networks: 1, diagrams: 0 },
    { inFull: 0, inBrief: 1, folded: 0, items: 1, networks: 0, diagrams: 0 },
];
const SHORTENED = '_Shortened to fit. `stellar-quorum-lint check --format json` reports everything._';
const HEADLINES = {
    pass: ['✅', 'passed'],
    fail: ['❌', 'failed'],
    inconclusive: ['⚠️', 'is inconclusive'],
};
/** The verdict is kept even if it alone is over the limit. */
function renderMarkdown(result, options = {}) {
    const finish = (blocks) => (0,redact/* redact */.E$)((0,printable/* withoutWorkflowCommands */.CA)(`${paragraphs(blocks)}\n`));
    const fits = (text) => Buffer.byteLength(text) <= (options.limit ?? COMMENT_LIMIT);
    for (const detail of DETAILS) {
        const text = finish([
            headline(result, options.title),
            verdictSection(result, detail),
            ...sections(result, detail, options.link),
            detail !== DETAILS[0] && SHORTENED,
        ]);
        if (fits(text))
            return text;
    }
    const assumed = (0,verdict/* assumptionsOf */.iB)(result).length;
    const bare = heading(...HEADLINES[result.verdict]) + (assumed > 0 ? `, on ${(0,wording/* plural */.LS)(assumed, 'assumption')}` : '');
    const explained = finish([bare, SHORTENED]);
    return fits(explained) ? explained : finish([bare]);
}
/** For a run that stopped before it had a verdict. */
function renderMarkdownError(message, title) {
    const lines = message.split('\n').filter((line) => line.trim());
    const shown = (0,wording/* capped */.uo)(lines, 10, (count) => `and ${(0,wording/* plural */.LS)(count, 'more line')}`);
    const blocks = [heading('❌', 'could not run', title), bullets(shown.map(escapeText)), 'Nothing was checked.'];
    return (0,redact/* redact */.E$)((0,printable/* withoutWorkflowCommands */.CA)(`${paragraphs(blocks)}\n`));
}
function heading(mark, words, title) {
    return `### ${mark} Quorum check ${title ? `(${escapeText((0,printable/* shorten */.ml)(title, 60))}) ` : ''}${words}`;
}
function headline(result, title) {
    const candidates = (0,verdict/* openFindings */.lb)(result).filter(({ status }) => !result.onlyNew || status !== 'existing');
    const errors = candidates.filter(({ severity }) => severity === 'error');
    // A split is the gravest news, whatever else comes with it.
    const cause = errors.find(({ rule }) => rule === 'quorum-intersection') ?? errors.at(0) ?? candidates.at(0);
    const reason = result.verdict === 'fail' && cause ? `: ${escapeText((0,printable/* shorten */.ml)(cause.message, 120))}` : '';
    return heading(...HEADLINES[result.verdict], title) + reason;
}
function verdictSection(result, { items }) {
    const summary = [(0,verdict/* findingsSummary */.FQ)(result), ...(0,verdict/* gateRemarks */.Jv)(result)].join('; ');
    const base = result.comparison ? ` Compared with ${escapeText((0,wording/* shortRef */.m3)(result.comparison.ref))}.` : '';
    const refused = result.configs.filter(({ starts }) => starts === false).length;
    const start = refused > 0 ? ` stellar-core would not start with ${(0,wording/* plural */.LS)(refused, 'config')}.` : '';
    const caveats = [
        ...someOf(result.undecided, items).map((text) => `> **Undecided:** ${text}`),
        ...someOf((0,verdict/* assumptionsOf */.iB)(result), items).map((text) => `> **Assumed:** ${text}`),
    ];
    return paragraphs([`${summary[0].toUpperCase()}${summary.slice(1)}.${start}${base}`, caveats.join('\n>\n')]);
}
function someOf(texts, most) {
    return (0,wording/* capped */.uo)(texts, most, (count) => `and ${count} more`).map(escapeText);
}
function sections(result, detail, link) {
    const networks = (0,verdict/* troubledFirst */.Ei)(result.networks).slice(0, detail.networks);
    const hidden = result.networks.length - networks.length;
    const perNetwork = (title, render) => {
        const blocks = networks.flatMap((network, index) => {
            const block = render(network, index);
            if (!block)
                return [];
            return result.networks.length > 1 ? [`**${escapeText(network.name) || 'unnamed'}**`, block] : [block];
        });
        return blocks.length > 0 ? paragraphs([`#### ${title}`, ...blocks]) : '';
    };
    return [
        changesSection(result, detail),
        perNetwork('Failures tolerated', figuresTable),
        networks.length > 0 ? '<sub>A Byzantine node lies or is compromised. An organization fails whole.</sub>' : '',
        hidden > 0 ? `Not shown: the figures of ${(0,wording/* plural */.LS)(hidden, 'network')}.` : '',
        findingsSection(result, detail, link),
        perNetwork('Failure sets', (network) => network.failureSets.length > 0 ? failureSetsTable(network, detail.items) : undefined),
        perNetwork('Who trusts whom', (network, index) => (index < detail.diagrams ? mermaidDiagram(network) : undefined)),
        notesSection(result, detail),
    ];
}
function changesSection({ comparison, networks }, { items }) {
    if (!comparison)
        return '';
    if (comparison.changes.length > 0)
        return paragraphs(['#### What changed', bullets(someOf(comparison.changes, items))]);
    // A base that could not be read has no changes either.
    const unchanged = networks.some(({ base }) => base)
        ? '#### What changed\n\nConfigs were edited, but no quorum set changed.'
        : '';
    return comparison.changed ? unchanged : 'No config, setting or snapshot changed.';
}
// Notes say what was not checked or not compared, so they are never folded away.
function notesSection({ notes, skipped }, { items }) {
    const files = skipped.map(({ file, reason }) => `${file}: ${reason}`);
    return paragraphs([
        notes.length > 0 && '#### Notes',
        bullets(someOf(notes, items)),
        files.length > 0 && folded(`${(0,wording/* plural */.LS)(files.length, 'file')} passed over`, bullets(someOf(files, items))),
    ]);
}


/***/ }),

/***/ 4553:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ groupsOf),
/* harmony export */   u: () => (/* binding */ unitOf)
/* harmony export */ });
/* harmony import */ var _fbas_quorum_set_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2390);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8658);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5594);



/** A network of one organization is drawn node by node. */
function unitOf({ nodes }) {
    return new Set(nodes.map((node) => node.organization)).size > 1 ? 'organization' : 'node';
}
/** Who trusts whom, for both pictures. The most trusted come first. */
function groupsOf(network) {
    const field = unitOf(network) === 'node' ? 'name' : 'organization';
    const byName = (a, b) => a.name.localeCompare(b.name, 'en', { numeric: true });
    const groups = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(network.nodes, (node) => node[field]).map((members) => ({
        name: members[0][field],
        members: members.sort(byName),
        trusts: new Set(),
    }));
    const groupOf = new Map(groups.flatMap((group) => group.members.map(({ id }) => [id, group])));
    // Many nodes share one definition, which can list a thousand nodes.
    const listings = new Map();
    const listedBy = (set) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(listings, set, () => new Set((0,_fbas_quorum_set_js__WEBPACK_IMPORTED_MODULE_2__/* .listedNodes */ .ts)(set).flatMap((id) => groupOf.get(id) ?? [])));
    const trusters = new Map(groups.map((group) => [group, 0]));
    for (const group of groups) {
        const definitions = new Set(group.members.flatMap(({ quorumSets }) => quorumSets));
        for (const set of definitions)
            for (const other of listedBy(set))
                if (other !== group)
                    group.trusts.add(other);
        for (const other of group.trusts)
            trusters.set(other, trusters.get(other) + 1);
    }
    return groups.sort((a, b) => trusters.get(b) - trusters.get(a) || byName(a, b));
}


/***/ })

};
