var __webpack_exports__ = {};

;// CONCATENATED MODULE: ./src/report/page/dom.ts
function dom_all(parent, selector) {
    return [...parent.querySelectorAll(selector)];
}
function one(parent, selector) {
    return parent.querySelector(selector);
}
/** The number of the node whose symbol or list entry the element is, or is in. */
function nodeOf(element) {
    return Number(element.closest('[data-node]').dataset.node);
}
function nodesIn(group) {
    return dom_all(group, '[data-node]').map(nodeOf);
}

;// CONCATENATED MODULE: ./src/report/page/highlight.ts

/** Lights the arrows of the organization that has the pointer or the focus, in the graph or in the list. */
function highlightArrows(section) {
    const graph = one(section, '.graph');
    const light = ({ target }) => {
        for (const element of dom_all(graph, '.lit'))
            element.classList.remove('lit');
        const group = target.closest('.group');
        const box = group && one(graph, `[data-node="${nodesIn(group)[0]}"]`).closest('.group');
        graph.classList.toggle('picked', box !== null);
        if (!box)
            return;
        const { vertex } = box.closest('[data-vertex]').dataset;
        for (const element of [box, ...dom_all(graph, `[data-ends~="${vertex}"]`)])
            element.classList.add('lit');
    };
    for (const type of ['pointerover', 'pointerleave', 'focusin'])
        section.addEventListener(type, light);
}

;// CONCATENATED MODULE: ./src/fbas/node-set.ts
function node_set_setOf(size, nodes = []) {
    const set = new Uint8Array(size);
    for (const node of nodes)
        set[node] = 1;
    return set;
}
function node_set_membersOf(set) {
    const nodes = [];
    for (let node = 0; node < set.length; node++)
        if (set[node])
            nodes.push(node);
    return nodes;
}
function node_set_isEmpty(set) {
    return !set.includes(1);
}
function complement(set) {
    const result = new Uint8Array(set.length);
    for (let node = 0; node < set.length; node++)
        result[node] = set[node] ^ 1;
    return result;
}
function union(a, b) {
    const result = new Uint8Array(a.length);
    for (let node = 0; node < a.length; node++)
        result[node] = a[node] | b[node];
    return result;
}
function node_set_intersect(a, b) {
    const result = new Uint8Array(a.length);
    for (let node = 0; node < a.length; node++)
        result[node] = a[node] & b[node];
    return result;
}
function minus(a, b) {
    const result = new Uint8Array(a.length);
    for (let node = 0; node < a.length; node++)
        result[node] = a[node] & ~b[node];
    return result;
}
function node_set_isSubset(a, b) {
    for (let node = 0; node < a.length; node++)
        if (a[node] && !b[node])
            return false;
    return true;
}
function withNodes(set, nodes) {
    const result = set.slice();
    for (const node of nodes)
        result[node] = 1;
    return result;
}
function node_set_withoutNodes(set, nodes) {
    const result = set.slice();
    for (const node of nodes)
        result[node] = 0;
    return result;
}

;// CONCATENATED MODULE: ./src/fbas/search/deadline.ts
class OutOfTime extends Error {
}
const PROGRESS_INTERVAL_MS = 100;
const SHORTEST_TURN_MS = 20;
const TURN_SHARE = 0.05;
/** The time limit that all searches of one run share. */
class Deadline {
    onProgress;
    /** What is being worked on, for the progress line. */
    task = '';
    end;
    turnEnd;
    nextProgress;
    constructor(seconds = Infinity, onProgress) {
        this.onProgress = onProgress;
        const now = performance.now();
        this.end = now + seconds * 1000;
        this.nextProgress = now + PROGRESS_INTERVAL_MS;
    }
    /** A part of the time that is left, for work that must not starve what comes after it. */
    share(fraction) {
        const part = new Deadline((Math.max(0, this.end - performance.now()) * fraction) / 1000, this.onProgress);
        part.task = this.task;
        part.nextProgress = this.nextProgress;
        return part;
    }
    /** Gives the work a short turn, even past the limit, so that one hard search leaves the others some bounds. */
    briefly(work) {
        const now = performance.now();
        this.turnEnd = now + Math.max(SHORTEST_TURN_MS, (this.end - now) * TURN_SHARE);
        try {
            work();
        }
        finally {
            this.turnEnd = undefined;
        }
    }
    isOver() {
        return this.turnEnd === undefined && performance.now() >= this.end;
    }
    /** Called at every step of a search; throws OutOfTime once the limit has passed. */
    tick() {
        const now = performance.now();
        if (now >= (this.turnEnd ?? this.end))
            throw new OutOfTime();
        if (now < this.nextProgress)
            return;
        this.nextProgress = now + PROGRESS_INTERVAL_MS;
        this.onProgress?.(this.task);
    }
}
/** A limit in steps, so that where exact work gives way to sampling does not depend on the machine. */
class StepLimit extends Deadline {
    outer;
    steps;
    constructor(outer, steps) {
        super();
        this.outer = outer;
        this.steps = steps;
    }
    tick() {
        this.outer.tick();
        if (this.steps-- <= 0)
            throw new OutOfTime();
    }
    /** Gives up at once on work that is expected to take more steps than are left. */
    expect(steps) {
        if (steps > this.steps)
            throw new OutOfTime();
    }
}
/** The result of the work, or undefined if time ran out. */
function deadline_inTime(work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof OutOfTime)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/support/collections.ts
/** The items by key, in the order in which the keys first occur. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        collections_remember(groups, keyOf(item), () => []).push(item);
    return groups;
}
function collections_remember(cache, key, compute) {
    let value = cache.get(key);
    if (value === undefined)
        cache.set(key, (value = compute()));
    return value;
}
function collections_unique(items) {
    return [...new Set(items)];
}
function collections_range(length) {
    return Array.from({ length }, (_, index) => index);
}
function ascending(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** As a reader would sort them: node-2 before node-10. A collator costs more to load than a check takes. */
function sortedBy(items, nameOf) {
    const padded = (name) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(8, '0'));
    const keyed = items.map((item) => ({ item, key: padded(nameOf(item)) }));
    return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ item }) => item);
}

;// CONCATENATED MODULE: ./src/fbas/quorum-set.ts
/** Every node that the definition lists, at any depth. */
function quorum_set_listedNodes(set) {
    const nodes = [];
    const visit = ({ validators, innerQuorumSets }) => {
        for (const id of validators)
            nodes.push(id);
        innerQuorumSets.forEach(visit);
    };
    visit(set);
    return nodes;
}
function renameNodes(set, rename) {
    return {
        threshold: set.threshold,
        validators: set.validators.map(rename),
        innerQuorumSets: set.innerQuorumSets.map((inner) => renameNodes(inner, rename)),
    };
}
/** A text that is equal for two definitions exactly when they differ in order alone. */
function canonicalForm(set) {
    const inner = set.innerQuorumSets.map(canonicalForm).sort();
    return `${set.threshold}${JSON.stringify([...set.validators].sort())}(${inner.join()})`;
}

;// CONCATENATED MODULE: ./src/fbas/fbas.ts



const OFFLINE = -1;
/** Each node follows any one of its definitions. A node that has none, or is only listed, is offline. */
function createFbas(definitionsById) {
    const distinct = collections_unique(collections_unique(definitionsById.values()).flat());
    const known = new Set(definitionsById.keys());
    for (const definition of distinct)
        for (const id of quorum_set_listedNodes(definition))
            known.add(id);
    const ids = [...known].sort();
    const numbers = new Map(ids.map((id, number) => [id, number]));
    const gates = [];
    const byShape = new Map();
    const byObject = new Map();
    const intern = (gate) => collections_remember(byShape, `${gate.alternatives}${gate.threshold}:${gate.nodes}:${gate.inner}`, () => gates.push(gate) - 1);
    const forms = new Map();
    const formOf = (set) => collections_remember(forms, set, () => canonicalForm(set));
    // New gates are numbered in an order of their own, whatever order the sets are written in.
    const gatesFor = (sets) => sets
        .toSorted((a, b) => (formOf(a) < formOf(b) ? -1 : 1))
        .map(gateOf)
        .sort(ascending);
    const gateOf = (set) => collections_remember(byObject, set, () => intern({
        threshold: set.threshold,
        nodes: set.validators.map((id) => numbers.get(id)).sort(ascending),
        inner: gatesFor(set.innerQuorumSets),
        alternatives: false,
    }));
    const definitions = ids.map((id) => definitionsById.get(id) ?? []);
    const roots = Int32Array.from(definitions, (sets) => {
        const inner = collections_unique(gatesFor(sets));
        if (inner.length <= 1)
            return inner[0] ?? OFFLINE;
        return intern({ threshold: 1, nodes: [], inner, alternatives: true });
    });
    return { size: ids.length, ids, numbers, definitions, gates, roots };
}
function fbas_allNodes(fbas) {
    return new Uint8Array(fbas.size).fill(1);
}
function offlineNodes(fbas) {
    return Uint8Array.from(fbas.roots, (root) => (root === OFFLINE ? 1 : 0));
}
function setOfIds(fbas, ids) {
    return setOf(fbas.size, ids.map((id) => fbas.numbers.get(id)));
}
function idsOf(fbas, set) {
    return fbas.ids.filter((_, node) => set[node]);
}
/** The gates of these nodes' definitions, inner ones first. */
function gatesOf(fbas, nodes) {
    const used = new Uint8Array(fbas.gates.length);
    for (let node = 0; node < fbas.size; node++)
        if (nodes[node] && fbas.roots[node] !== OFFLINE)
            used[fbas.roots[node]] = 1;
    const found = [];
    for (let gate = used.length - 1; gate >= 0; gate--) {
        if (!used[gate])
            continue;
        found.push(gate);
        for (const inner of fbas.gates[gate].inner)
            used[inner] = 1;
    }
    return found.reverse();
}
/** The paper's (Z, S|Z), for a trust cluster Z. */
function restrictTo(fbas, cluster) {
    return createFbas(new Map(membersOf(cluster).map((node) => [fbas.ids[node], fbas.definitions[node]])));
}

;// CONCATENATED MODULE: ./src/report/page/data.ts


function pack({ nodes, intersection, down = [] }) {
    const numbers = new Map(nodes.map(({ id }, number) => [id, number]));
    const sets = [];
    const byShape = new Map();
    const byObject = new Map();
    const numberOf = (id) => remember(numbers, id, () => numbers.size);
    const placeOf = (set) => remember(byObject, set, () => {
        const packed = [
            set.threshold,
            set.validators.map(numberOf),
            set.innerQuorumSets.map(placeOf),
        ];
        return remember(byShape, JSON.stringify(packed), () => sets.push(packed) - 1);
    });
    return {
        intersection: intersection.status,
        sets,
        definitions: nodes.map(({ quorumSets }) => quorumSets.map(placeOf)),
        down: down.map(numberOf),
    };
}
/** The ids are the nodes' numbers, padded so that the FBAS, which sorts them, numbers the nodes alike. */
function unpack({ sets, definitions }) {
    const idOf = (node) => String(node).padStart(9, '0');
    const built = [];
    for (const [threshold, nodes, inner] of sets) {
        built.push({ threshold, validators: nodes.map(idOf), innerQuorumSets: inner.map((place) => built[place]) });
    }
    return createFbas(new Map(definitions.map((places, node) => [idOf(node), places.map((place) => built[place])])));
}

;// CONCATENATED MODULE: ./src/support/printable.ts
// A user's text, made harmless for a terminal or a CI log.
// Control and format characters (bidi overrides among them), line separators and lone surrogates.
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{Cs}]/gu;
const SHORT_FORMS = { '\n': '\\n', '\r': '\\r', '\t': ' ' };
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;
/** One line, in which every character that a reader could not see is spelt out. */
function printable(text) {
    return text.replace(INVISIBLE, (char) => SHORT_FORMS[char] ?? `\\u{${char.codePointAt(0).toString(16)}}`);
}
/** A runner obeys a log line that starts with `::`, even after spaces, or that holds `##[` anywhere. */
function withoutWorkflowCommands(output) {
    return output.replace(/^([^\S\n]*)::/gm, '$1\\::').replaceAll('##[', '##\\[');
}
/** Indented JSON that is as harmless to print, and that parses to the same value. */
function printableJson(value) {
    return [...printableJsonPieces(value, 0)].join('');
}
/** The same, with the first levels of lists and objects cut into pieces, so that a large report is never one string. */
function* printableJsonPieces(value, levels) {
    const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const piece of pieces(value, levels, '\n')) {
        yield piece
            .replace(/[\x7f-\uffff]+/g, (run) => run.replace(INVISIBLE, (char) => char.split('').map(escapeUnit).join('')))
            .replaceAll('##[', '##\\u005b');
    }
    yield '\n';
}
function* pieces(value, levels, newLine) {
    const isCut = levels > 0 && typeof value === 'object' && value !== null;
    const entries = isCut ? Object.entries(value).filter(([, item]) => item !== undefined) : [];
    if (entries.length === 0) {
        yield JSON.stringify(value, null, 2).replaceAll('\n', newLine);
        return;
    }
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    for (const [position, [key, item]] of entries.entries()) {
        yield `${position === 0 ? open : ','}${newLine}  ${Array.isArray(value) ? '' : `${JSON.stringify(key)}: `}`;
        yield* pieces(item, levels - 1, `${newLine}  `);
    }
    yield newLine + close;
}
/** The number of terminal cells that printable text takes. */
function displayWidth(text) {
    return [...text.replace(/\p{M}/gu, '').replace(WIDE, '  ')].length;
}
/** At most `length` characters, with an ellipsis where some were cut. */
function printable_shorten(text, length) {
    if (text.length <= length)
        return text;
    return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

;// CONCATENATED MODULE: ./src/support/words.ts
// Plurals and lists.
function count(number, one, many = `${one}s`) {
    return `${number} ${number === 1 ? one : many}`;
}
/** "a, b and c", cut short where there are many, but never to say "and 1 more". */
function listed(items, limit = 6) {
    const parts = items.length > limit + 1 ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
    return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
}
function oneOf(words) {
    const all = words.map((word) => `\`${word}\``);
    return all.length > 1 ? `${all.slice(0, -1).join(', ')} or ${all.at(-1)}` : all.join();
}

;// CONCATENATED MODULE: ./src/report/wording.ts




const UNITS = (/* unused pure expression or super */ null && (['nodes', 'organizations']));
const NAME_LENGTH = 60;
function pluralOf(noun) {
    return noun === 'country' ? 'countries' : `${noun}s`;
}
function plural(number, noun) {
    return count(number, noun, pluralOf(noun));
}
function list(items, most = 8) {
    return listed(items, most);
}
/** The first few items, then one that stands for the rest. */
function capped(items, most, rest) {
    return items.length > most ? [...items.slice(0, most), rest(items.length - most)] : items;
}
function wording_groupBy(items, keyOf) {
    return [...groupsByKey(items, keyOf).values()];
}
function place({ file, line, column }) {
    return `${file}:${line}:${column}`;
}
function shortRef(ref) {
    return /^[\da-f]{40,64}$/.test(ref) ? ref.slice(0, 7) : ref;
}
function nodeList(network, ids, most) {
    const names = new Map(network.nodes.map((node) => [node.id, node.name]));
    const named = ids.map((id) => shorten(names.get(id) ?? id, NAME_LENGTH));
    return list(named.sort(), most);
}
function organizationList(network, ids) {
    const members = new Set(ids);
    const organizations = network.nodes.filter((node) => members.has(node.id)).map((node) => node.organization);
    return list([...new Set(organizations)].map((name) => shorten(name, NAME_LENGTH)));
}
/** A config that nobody lists is a watcher. It does not vote, so it is counted apart. */
function networkSize({ nodes, groupBy: noun }) {
    const voting = new Set([...new Set(nodes.flatMap(({ quorumSets }) => quorumSets))].flatMap(listedNodes));
    const counted = nodes.filter(({ id, source }) => source !== 'config' || voting.has(id) || voting.size === 0);
    const groups = new Set(counted.map((node) => node.organization));
    const watchers = nodes.length - counted.length;
    const size = `${plural(counted.length, 'node')} in ${plural(groups.size, noun)}`;
    return watchers > 0 ? `${size}, and ${plural(watchers, 'watcher')}` : size;
}
const INTERSECTION = {
    holds: 'holds',
    split: 'broken, the network can split',
    'no-quorum': 'there is no quorum at all',
    inconclusive: 'undecided, the search ran out of time',
};
/** The size of a smallest set, or with `less` 1, the failures that stop just short of it. */
function boundsOf(figure, less = 0) {
    if (!figure)
        return { least: Infinity, most: Infinity, timedOut: false };
    const least = figure.size ?? figure.atLeast ?? 0;
    const most = figure.size ?? figure.atMost ?? Infinity;
    return { least: least - less, most: most - less, timedOut: figure.size === null };
}
/** No failure harms a well-behaved node only where none depends on another, which is no strength. */
const NOBODY_ELSE = 'nobody else to fail';
/** "3 nodes", "2 to 5 nodes" or "at least 2 nodes". */
function amount({ least, most }, noun) {
    if (least === Infinity)
        return NOBODY_ELSE;
    if (least === most)
        return plural(least, noun);
    if (least <= 0)
        return most === Infinity ? `unknown ${pluralOf(noun)}` : `at most ${plural(most, noun)}`;
    return most === Infinity ? `at least ${plural(least, noun)}` : `${least} to ${most} ${pluralOf(noun)}`;
}
/** "6 nodes or 3 organizations". A count of organizations that holds only for lack of others is left out. */
function amounts(nodes, groups, groupNoun) {
    const unknown = [nodes, groups].every(({ least, most }) => least <= 0 && most === Infinity);
    const byGroup = groups.least === Infinity ? '' : ` or ${amount(groups, groupNoun)}`;
    const text = unknown ? 'unknown' : amount(nodes, 'node') + byGroup;
    return nodes.timedOut || groups.timedOut ? `${text} (timed out)` : text;
}
/** Rounded down, so that it never promises more than was found. */
function percent(probability) {
    const millionths = Math.floor(probability * 1e6 + 1e-7);
    return `${millionths / 1e4}%`;
}
function chanceIntact(report, kind = 'intact') {
    const [chance, interval] = [report[kind], report.interval?.[kind]];
    if (chance === null)
        return 'it always fails';
    if (report.exact)
        return percent(chance);
    return `about ${percent(chance)} (sampled${interval ? `, ${interval.map(percent).join(' to ')}` : ''})`;
}
const FAILURE_SET_STATUS = {
    met: 'met',
    missed: 'not met',
    inconclusive: 'undecided, the search ran out of time',
    'not-evaluated': 'not evaluated, as that needs quorum intersection',
    evaluated: 'evaluated',
};
const REASONS = { 'no-quorum': 'left without a quorum', split: 'open to a split' };
/** The befouled nodes among `ids`, by reason. */
function befouledByReason(set, ids) {
    const wanted = set.reasons.filter(({ id }) => !ids || ids.has(id));
    return wording_groupBy(wanted, ({ reason }) => reason).map((group) => ({
        reason: REASONS[group[0].reason],
        ids: group.map(({ id }) => id),
    }));
}
/** Whether the peers that are down have used up some of the crashes that the network or a node of ours tolerates. */
function hasLostMargin(network) {
    return [network, ...network.ownNodes].some(({ blocking, margin }) => margin && UNITS.some((unit) => margin[unit]?.size !== blocking[unit]?.size));
}

;// CONCATENATED MODULE: ./src/report/page/outcome.ts


const MOST_NAMES = 3;
const outcome_NAME_LENGTH = 30;
const STATES = {
    failed: { label: 'failed', meaning: 'One of the nodes that you chose to fail' },
    intact: {
        label: 'intact',
        meaning: 'It keeps a quorum, and the failed nodes cannot make it disagree with another intact node',
    },
    quorum: { label: 'with a quorum', meaning: 'It keeps a quorum, which does not say that it is safe from a split' },
    halted: { label: 'halted', meaning: 'It is left without a quorum' },
    split: { label: REASONS.split, meaning: 'It keeps a quorum, but it or the nodes that it relies on can be led apart' },
    undecided: { label: 'undecided', meaning: 'It keeps a quorum, but whether it is intact was not decided in time' },
    down: { label: 'down', meaning: 'The snapshot shows it as not validating, so it counts as crashed' },
    offline: {
        label: 'offline',
        meaning: 'Its quorum set is unknown, so it is in no quorum and counts as failed already',
    },
};
/** The outcome in a few sentences, for the eye and for a screen reader. */
function outcomeInWords(question, { states, timedOut }, names) {
    const among = (state) => names.filter((_, node) => states[node] === state);
    const named = (state) => {
        const shown = among(state).map((name) => printable_shorten(name, outcome_NAME_LENGTH));
        return list(shown.sort(), MOST_NAMES);
    };
    const count = (state) => among(state).length;
    const failure = question.mode === 'crash' ? 'crashed' : 'Byzantine';
    const sentences = [
        count('down') > 0 && `Down in the snapshot: ${named('down')}.`,
        count('failed') > 0
            ? `${plural(count('failed'), 'node')} ${failure}.`
            : `Nothing ${count('down') > 0 ? 'else ' : ''}has failed.`,
        count('intact') > 0 && `${count('intact')} intact.`,
        count('quorum') > 0 && `${count('quorum')} with a quorum.`,
        count('halted') > 0 && `Halted, ${REASONS['no-quorum']}: ${named('halted')}.`,
        count('split') > 0 && `Open to a split: ${named('split')}.`,
        count('offline') > 0 && `${count('offline')} offline, counted as failed already.`,
        timedOut && 'Who is intact is undecided: the search ran out of time. Try analyze --fail, which can search longer.',
        caveat(question),
        count('failed') === 0 && 'Click a node or a whole box to fail it.',
    ];
    return sentences.filter(Boolean).join(' ');
}
function caveat({ intersection, mode }) {
    if (intersection === 'holds')
        return undefined;
    if (intersection === 'inconclusive')
        return 'Quorum intersection is undecided, and so is who is intact.';
    if (mode === 'crash' && intersection === 'split')
        return 'A quorum is no safety here: this network can split as it is.';
    return 'Without quorum intersection, intactness is not defined: this shows only who is halted.';
}

;// CONCATENATED MODULE: ./src/fbas/search/twins.ts

/** For each node, the gates among these that list it. */
function listingGates(fbas, gates) {
    const listing = fbas.ids.map(() => []);
    for (const gate of gates)
        for (const node of fbas.gates[gate].nodes)
            listing[node].push(gate);
    return listing;
}
const cache = new WeakMap();
/**
 * Twins have the same definition and sit in the same gates. Swapping two changes nothing, so only their number
 * matters. Gives each node's first twin.
 */
function twins_twinsOf(fbas) {
    return collections_remember(cache, fbas, () => {
        const first = new Map();
        const listing = listingGates(fbas, collections_range(fbas.gates.length));
        return Int32Array.from(listing, (gates, node) => collections_remember(first, `${fbas.roots[node]}:${gates}`, () => node));
    });
}

;// CONCATENATED MODULE: ./src/fbas/quorums.ts



const UNKNOWN = 2;
let satisfied = new Uint8Array(0);
function evaluate(fbas, gate, present, deleted) {
    if (satisfied[gate] !== UNKNOWN)
        return satisfied[gate];
    const { threshold, nodes, inner } = fbas.gates[gate];
    let count = 0;
    for (let i = 0; i < nodes.length; i++)
        count += present[nodes[i]] | deleted[nodes[i]];
    for (let i = 0; i < inner.length && count < threshold; i++)
        count += evaluate(fbas, inner[i], present, deleted);
    return (satisfied[gate] = count >= threshold ? 1 : 0);
}
/**
 * The paper's greatestQuorum: the union of all quorums inside `within`, or the empty set. With `deleted` it works in
 * the FBAS without those nodes, where every slice counts them as present.
 */
function quorums_greatestQuorum(fbas, within, deleted) {
    const quorum = within.slice();
    if (deleted)
        for (let node = 0; node < fbas.size; node++)
            quorum[node] &= ~deleted[node];
    if (satisfied.length < fbas.gates.length)
        satisfied = new Uint8Array(fbas.gates.length);
    for (let shrinking = true; shrinking;) {
        shrinking = false;
        satisfied.fill(UNKNOWN, 0, fbas.gates.length);
        for (let node = 0; node < fbas.size; node++) {
            if (!quorum[node])
                continue;
            const root = fbas.roots[node];
            if (root !== OFFLINE && evaluate(fbas, root, quorum, deleted ?? quorum))
                continue;
            quorum[node] = 0;
            shrinking = true;
        }
    }
    return quorum;
}
function isQuorum(fbas, nodes, deleted) {
    return !isEmpty(nodes) && isSubset(nodes, quorums_greatestQuorum(fbas, nodes, deleted));
}
/** A quorum inside the given one from which no node can go. It still holds `keep`, if that is given. */
function shrinkQuorum(fbas, quorum, deleted, keep) {
    const twins = twinsOf(fbas);
    const needed = new Set();
    let smallest = quorum;
    for (const node of membersOf(quorum).reverse()) {
        if (!smallest[node] || node === keep || needed.has(twins[node]))
            continue;
        const rest = quorums_greatestQuorum(fbas, withoutNodes(smallest, [node]), deleted);
        if (keep === undefined ? !isEmpty(rest) : rest[keep])
            smallest = rest;
        else
            needed.add(twins[node]);
    }
    return smallest;
}

;// CONCATENATED MODULE: ./src/fbas/groups.ts




function createGroups(fbas, labelOf) {
    const members = [...groupBy(collections_range(fbas.size), labelOf).values()];
    const of = new Int32Array(fbas.size);
    members.forEach((nodes, group) => nodes.forEach((node) => (of[node] = group)));
    const bundles = fbas.gates.map((gate) => Array.from(groupBy(gate.nodes, (node) => of[node]), ([group, nodes]) => ({ group, nodes })));
    const share = new Float64Array(members.length).fill(1);
    for (const top of collections_unique(collections_unique(fbas.roots).flatMap((root) => alternativesOf(fbas, root)))) {
        const counts = new Map();
        const visit = (gate) => {
            for (const { group } of bundles[gate])
                counts.set(group, (counts.get(group) ?? 0) + 1);
            fbas.gates[gate].inner.forEach(visit);
        };
        visit(top);
        for (const [group, count] of counts)
            share[group] = Math.min(share[group], 1 / count);
    }
    const twins = twins_twinsOf(fbas);
    const kinds = new Map();
    const kind = Int32Array.from(members, (nodes, group) => collections_remember(kinds, String(nodes.map((node) => twins[node]).sort(ascending)), () => group));
    return { of, members, bundles, share, kind };
}
const singles = new WeakMap();
function singleNodes(fbas) {
    return collections_remember(singles, fbas, () => createGroups(fbas, (node) => node));
}
/** The top gates of the definitions that a node with this root may follow. */
function alternativesOf(fbas, root) {
    if (root === OFFLINE)
        return [];
    return fbas.gates[root].alternatives ? fbas.gates[root].inner : [root];
}
function groupsIn(groups, nodes) {
    return collections_unique(node_set_membersOf(nodes).map((node) => groups.of[node]));
}
function nodesOf(groups, chosen) {
    return node_set_setOf(groups.of.length, chosen.flatMap((group) => groups.members[group]));
}
/** The groups that stand just as this one does: of its kind, and with twins that are in the same given sets. */
function likeGroups(fbas, groups, group, sets) {
    const twins = twinsOf(fbas);
    const standing = (other) => groups.members[other]
        .map((node) => `${twins[node]}:${sets.map((set) => set[node])}`)
        .sort()
        .join();
    const own = standing(group);
    return range(groups.members.length).filter((other) => groups.kind[other] === groups.kind[group] && standing(other) === own);
}

;// CONCATENATED MODULE: ./src/fbas/search/minimum.ts

function isExact({ atLeast, witness }) {
    return atLeast === (witness?.size ?? Infinity);
}
/** Raises the budget until a set is found, so that every step proves a bound that survives a time-out. */
function deepen(attempt, known, largest, deadline) {
    let { atLeast, witness } = known;
    inTime(() => {
        while (atLeast < (witness?.size ?? Infinity)) {
            deadline.tick();
            const found = attempt(atLeast);
            if (typeof found !== 'number')
                witness = found;
            else
                atLeast = atLeast >= largest ? Infinity : found;
        }
    });
    return { atLeast: Math.min(atLeast, witness?.size ?? Infinity), witness };
}
/** Sums of shares are not exact, and a bound must never round up past the truth. */
function roundUp(cost) {
    return Math.max(0, Math.ceil(cost - 1e-6));
}

;// CONCATENATED MODULE: ./src/fbas/splitting/blocks.ts




/** A block's options are listed, so it must stay small. Its items are the bits of one integer. */
const MOST_ASSIGNMENTS = 2000;
const MOST_ITEMS = 30;
/**
 * Gathers the nodes into blocks, typically organizations: a group lies in one block, and so does an innermost set
 * where that stays small. Any partition that keeps groups whole is sound; a good one is fast. Where there is none,
 * it gives a group that the caller must decide about first.
 */
function partition(fbas, roles) {
    const { groups, deleted, honest, spared, anchor } = roles;
    const gates = gatesOf(fbas, honest);
    const listing = listingGates(fbas, gates);
    const nodes = node_set_membersOf(withNodes(honest, gates.flatMap((gate) => fbas.gates[gate].nodes)));
    const classes = new Map();
    const classOf = new Int32Array(fbas.size);
    for (const node of nodes) {
        const role = deleted[node] ? 'deleted' : `${honest[node] ? fbas.roots[node] : 'absent'}:${spared[node]}`;
        const group = groups.members[groups.of[node]].length > 1 ? groups.of[node] : '';
        classOf[node] = collections_remember(classes, `${role}:${group}:${node === anchor}:${listing[node]}`, () => node);
    }
    const classesOf = (block) => [...groupBy(block, (node) => classOf[node]).values()];
    const assignments = (twins) => {
        const [node, count] = [twins[0], twins.length];
        if (deleted[node] || node === anchor)
            return 1;
        const alone = groups.members[groups.of[node]].length === 1;
        const parts = (honest[node] ? 2 : 0) + (alone && !spared[node] ? 1 : 0);
        let ways = 1;
        for (let i = 1; i <= parts; i++)
            ways = (ways * (count + i)) / i;
        return alone || spared[node] ? ways : ways + 1;
    };
    const blockOf = new Map(nodes.map((node) => [node, [node]]));
    const merge = (members) => {
        const merged = [...new Set(members.map((node) => blockOf.get(node)))].flat();
        if (merged.length > MOST_ITEMS)
            return false;
        if (classesOf(merged).reduce((product, twins) => product * assignments(twins), 1) > MOST_ASSIGNMENTS)
            return false;
        for (const node of merged)
            blockOf.set(node, merged);
        return true;
    };
    const nested = new Set(gates.flatMap((gate) => (fbas.gates[gate].alternatives ? [] : fbas.gates[gate].inner)));
    const innermost = [...nested].map((gate) => fbas.gates[gate]).filter((gate) => gate.inner.length === 0);
    const fallible = nodes.filter((node) => !spared[node] && !deleted[node]);
    const whole = new Map([...groupBy(fallible, (node) => groups.of[node])].filter(([, members]) => members.length > 1));
    // Countries cut across the organizations. They are few, and blocks made of them would hide the structure.
    const spans = ({ nodes: listed }) => {
        const touched = collections_unique(listed.map((node) => groups.of[node]));
        return touched.length > 1 && touched.some((group) => whole.get(group)?.some((node) => !listed.includes(node)));
    };
    if (2 * innermost.filter(spans).length > innermost.length) {
        return [...whole].reduce((largest, other) => (other[1].length > largest[1].length ? other : largest))[0];
    }
    for (const [group, members] of whole)
        if (!merge(members))
            return group;
    for (const gate of innermost.sort((a, b) => a.nodes.length - b.nodes.length))
        merge(gate.nodes);
    return { gates, blocks: [...new Set(blockOf.values())].map(classesOf) };
}

;// CONCATENATED MODULE: ./src/fbas/search/knapsack.ts
function offer(units, cost, moreUnits = units, moreCost = cost) {
    return { units, cost, moreUnits, moreCost };
}
/** The least that `need` units cost. `taken` receives, for each offer, 0 (left), 1 (`units`) or 2 (`moreUnits`). */
function cheapest(offers, need, taken) {
    // What is free is always taken, and that usually leaves single units to sort.
    const steps = [];
    let single = true;
    for (let index = 0; index < offers.length; index++) {
        let { units, cost, moreUnits } = offers[index];
        const { moreCost } = offers[index];
        if (taken)
            taken[index] = moreCost === 0 ? 2 : cost === 0 ? 1 : 0;
        if (moreCost === 0) {
            need -= moreUnits;
            continue;
        }
        if (cost === 0) {
            need -= units;
            units = moreUnits -= units;
            cost = moreCost;
        }
        if (cost === Infinity || moreUnits === 0)
            continue;
        single &&= moreUnits === 1;
        steps.push({ units, cost, moreUnits, moreCost, index });
    }
    if (need <= 0)
        return 0;
    return single ? cheapestSingles(steps, need, taken) : cheapestMix(steps, need, taken);
}
function cheapestSingles(steps, need, taken) {
    if (steps.length < need)
        return Infinity;
    steps.sort((a, b) => a.cost - b.cost);
    let total = 0;
    for (let i = 0; i < need; i++) {
        total += steps[i].cost;
        if (taken)
            taken[steps[i].index]++;
    }
    return total;
}
function cheapestMix(steps, need, taken) {
    const best = new Array(need + 1).fill(Infinity);
    best[0] = 0;
    const choices = taken && steps.map(() => new Uint8Array(need + 1));
    steps.forEach(({ units, cost, moreUnits, moreCost }, step) => {
        for (let have = need; have > 0; have--) {
            const some = best[Math.max(0, have - units)] + cost;
            const more = best[Math.max(0, have - moreUnits)] + moreCost;
            if (Math.min(some, more) >= best[have])
                continue;
            best[have] = Math.min(some, more);
            if (choices)
                choices[step][have] = some <= more ? 1 : 2;
        }
    });
    for (let step = steps.length - 1, left = need; choices && step >= 0 && left > 0; step--) {
        const choice = choices[step][left];
        taken[steps[step].index] += choice;
        if (choice > 0)
            left -= choice === 1 ? steps[step].units : steps[step].moreUnits;
    }
    return best[need];
}

;// CONCATENATED MODULE: ./src/fbas/splitting/counting.ts




/**
 * Lower bounds from the shape of definitions alone, as if an honest node asked for nothing in return. Where all nodes
 * share one definition they ask for nothing more, and the bounds are exact.
 */
class Counting {
    fbas;
    roles;
    oneCosts = new Map();
    bothCosts = new Map();
    pairCosts = new Map();
    overlaps = new Map();
    outlines;
    constructor(fbas, roles) {
        this.fbas = fbas;
        this.roles = roles;
        this.outlines = outlinesOf(fbas);
    }
    /** The failures that it takes for one side to satisfy the gate. */
    one(gate) {
        return collections_remember(this.oneCosts, gate, () => cheapest(this.offers(gate, 1), this.fbas.gates[gate].threshold));
    }
    /** The failures that it takes for both sides to satisfy it: together they need twice its threshold. */
    both(gate) {
        const { threshold, alternatives } = this.fbas.gates[gate];
        if (alternatives)
            return this.one(gate);
        return collections_remember(this.bothCosts, gate, () => cheapest(this.offers(gate, 2), 2 * threshold));
    }
    /**
     * The failures that it takes for one side to satisfy `a` and the other `b`. An entry that only one of them has is
     * granted; what the two still need must come from the entries that they have in common.
     */
    pair(a, b) {
        const [first, second] = [this.fbas.gates[a], this.fbas.gates[b]];
        if (first.alternatives || second.alternatives) {
            const [choices, other] = first.alternatives ? [first.inner, b] : [second.inner, a];
            const key = Math.min(a, b) * this.fbas.gates.length + Math.max(a, b);
            return collections_remember(this.pairCosts, key, () => choices.reduce((least, choice) => Math.min(least, this.pair(choice, other)), Infinity));
        }
        return a === b ? this.both(a) : Math.max(this.overlap(a, b), this.one(a), this.one(b));
    }
    /** The least of `pair` over all pairs of these roots, or a bound on it. */
    anyPair(roots, deadline) {
        const tops = collections_unique(roots.flatMap((root) => alternativesOf(this.fbas, root)));
        const alike = [...groupBy(tops, (top) => this.outlines[top]).values()];
        let least = tops.reduce((cost, top) => Math.min(cost, this.both(top)), Infinity);
        alike.forEach(([a, twin], i) => {
            if (i > 0 && least > 0)
                deadline.tick();
            if (twin !== undefined)
                least = Math.min(least, this.overlap(a, twin));
            for (let j = 0; j < i && least > 0; j++)
                least = Math.min(least, this.overlap(a, alike[j][0]));
        });
        return least;
    }
    /** The failing groups and the first side of a choice that costs `one` or `both`. The caller checks that it splits. */
    divide(root, forSides) {
        const { groups, deleted, honest } = this.roles;
        const failing = new Set();
        const first = node_set_setOf(this.fbas.size);
        const visit = (gate, serves) => {
            const { threshold, inner } = this.fbas.gates[gate];
            const bundles = groups.bundles[gate];
            const sides = serves === 'both' ? 2 : 1;
            const taken = [];
            cheapest(this.offers(gate, sides), sides * threshold, taken);
            let shared = 0;
            const singleNodes = [];
            const singleGates = [];
            bundles.forEach(({ group, nodes }, i) => {
                if (taken[i] === 2)
                    failing.add(group);
                for (const node of nodes) {
                    if (taken[i] === 2 || deleted[node])
                        shared++;
                    else if (honest[node])
                        singleNodes.push(node);
                }
            });
            inner.forEach((child, i) => {
                const level = taken[bundles.length + i];
                if (level === 2 && serves === 'both') {
                    shared++;
                    visit(child, 'both');
                }
                else if (level > 0)
                    singleGates.push(child);
            });
            // The first side takes what it lacks, and the second has the rest.
            let wanted = serves === 'both' ? threshold - shared : serves === 'first' ? Infinity : 0;
            for (const node of singleNodes)
                if (wanted-- > 0)
                    first[node] = 1;
            for (const child of singleGates)
                visit(child, wanted-- > 0 ? 'first' : 'second');
        };
        visit(root, forSides);
        return { failing: [...failing], first };
    }
    overlap(a, b) {
        return collections_remember(this.overlaps, this.outlines[a] * this.fbas.gates.length + this.outlines[b], () => {
            const [first, second] = [this.fbas.gates[a], this.fbas.gates[b]];
            const nodes = new Set(common(first.nodes, second.nodes));
            const inner = common(first.inner, second.inner);
            const offers = inner.map((gate) => this.innerOffer(gate, 2));
            for (const { group, nodes: listed } of nodes.size > 0 ? this.roles.groups.bundles[a] : []) {
                offers.push(this.bundleOffer({ group, nodes: listed.filter((node) => nodes.has(node)) }, 2));
            }
            const needOf = (gate) => {
                const granted = gate.nodes.length - nodes.size + gate.inner.length - inner.length;
                return Math.max(0, gate.threshold - granted);
            };
            return cheapest(offers, needOf(first) + needOf(second));
        });
    }
    offers(gate, sides) {
        const offers = this.roles.groups.bundles[gate].map((bundle) => this.bundleOffer(bundle, sides));
        for (const inner of this.fbas.gates[gate].inner)
            offers.push(this.innerOffer(inner, sides));
        return offers;
    }
    innerOffer(gate, sides) {
        return sides === 1 ? offer(1, this.one(gate)) : offer(1, this.one(gate), 2, this.both(gate));
    }
    // An honest node counts for one side. A failed one counts for all.
    bundleOffer({ group, nodes }, sides) {
        const { groups, deleted, honest, spared } = this.roles;
        let free = 0;
        for (const node of nodes)
            free += deleted[node] ? sides : honest[node];
        return offer(free, 0, sides * nodes.length, spared[groups.members[group][0]] ? Infinity : groups.share[group]);
    }
}
const knownOutlines = new WeakMap();
/** Gates have one outline if they differ only in entries that no other gate has, such as each node's own organization. */
function outlinesOf(fbas) {
    return collections_remember(knownOutlines, fbas, () => {
        const [nodeUses, gateUses] = [new Int32Array(fbas.size), new Int32Array(fbas.gates.length)];
        for (const { nodes, inner } of fbas.gates) {
            for (const node of nodes)
                nodeUses[node]++;
            for (const gate of inner)
                gateUses[gate]++;
        }
        const first = new Map();
        return fbas.gates.map(({ threshold, nodes, inner }, gate) => {
            const shared = [nodes.filter((node) => nodeUses[node] > 1), inner.filter((child) => gateUses[child] > 1)];
            return collections_remember(first, `${nodes.length + inner.length - threshold} ${shared.join(' ')}`, () => gate);
        });
    });
}
/** What two sorted lists have in common, repeats counted. */
function common(a, b) {
    const found = [];
    for (let i = 0, j = 0; i < a.length && j < b.length;) {
        if (a[i] < b[j])
            i++;
        else if (a[i] > b[j])
            j++;
        else {
            found.push(a[i++]);
            j++;
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/fbas/slices.ts
/** The paper's R_v. It can leave a threshold of 0, which the empty set satisfies. */
function slices_removeNode(definition, node) {
    const validators = definition.validators.filter((id) => id !== node);
    return {
        threshold: Math.max(0, definition.threshold - (definition.validators.length - validators.length)),
        validators,
        innerQuorumSets: definition.innerQuorumSets.map((inner) => slices_removeNode(inner, node)),
    };
}
/** The definition that stellar-core uses when it runs as this node: (2, {v}, {R_v(d)}). */
function transformFor(definition, node) {
    return { threshold: 2, validators: [node], innerQuorumSets: [slices_removeNode(definition, node)] };
}
/** Whether the nodes hold one of the definition's slices, decided without listing them. */
function slices_satisfies(definition, has) {
    let count = 0;
    for (const id of definition.validators)
        if (has(id))
            count++;
    for (const inner of definition.innerQuorumSets)
        if (slices_satisfies(inner, has))
            count++;
    return count >= definition.threshold;
}
/** The definition without the inner sets that have no slice. */
function withoutDeadSets(definition) {
    const innerQuorumSets = definition.innerQuorumSets.filter((inner) => slices_satisfies(inner, () => true));
    return { ...definition, innerQuorumSets: innerQuorumSets.map(withoutDeadSets) };
}
/** The paper's slice generation s(d). A slice can come twice if a node is listed twice or two thresholds are 0. */
function* generateSlices(definition) {
    const { threshold, validators, innerQuorumSets } = withoutDeadSets(definition);
    const entries = validators.length + innerQuorumSets.length;
    function* choose(from, needed, chosen) {
        if (needed === 0) {
            yield chosen;
            return;
        }
        for (let entry = from; entry + needed <= entries; entry++) {
            const inner = entry - validators.length;
            const parts = inner < 0 ? [[validators[entry]]] : generateSlices(innerQuorumSets[inner]);
            for (const part of parts)
                yield* choose(entry + 1, needed - 1, chosen.concat(part));
        }
    }
    yield* choose(0, threshold, []);
}

;// CONCATENATED MODULE: ./src/fbas/search/witness.ts



// Published checkers have been wrong, so no witness is trusted until the definitions as given confirm it.
// Nothing here uses the gates that the searches work on.
function nodesWithoutSlice(fbas, nodes, present) {
    const has = (id) => present[fbas.numbers.get(id)] === 1;
    const known = new Map();
    return node_set_membersOf(nodes).filter((node) => !fbas.definitions[node].some((set) => collections_remember(known, set, () => slices_satisfies(set, has))));
}
function confirmSplit(fbas, deleted, [first, second]) {
    const isQuorum = (nodes) => !node_set_isEmpty(nodes) &&
        node_set_isEmpty(node_set_intersect(nodes, deleted)) &&
        nodesWithoutSlice(fbas, nodes, union(nodes, deleted)).length === 0;
    if (!isQuorum(first) || !isQuorum(second) || !node_set_isEmpty(node_set_intersect(first, second))) {
        throw new Error('a split that was found is not two disjoint quorums');
    }
}
/** Confirms that, of the nodes that are `up`, the `halted` ones are in no quorum. */
function confirmHalt(fbas, up, halted) {
    let left = up;
    for (let falling; (falling = nodesWithoutSlice(fbas, left, left)).length > 0;)
        left = withoutNodes(left, falling);
    if (!isEmpty(intersect(halted, left))) {
        throw new Error('a blocking set that was found leaves a quorum');
    }
}

;// CONCATENATED MODULE: ./src/fbas/splitting/guesses.ts







const MOST_GUESSES = 8;
const MOST_RECOVERIES = 200;
/**
 * The split that these failures leave with its first quorum inside `side`, if there is one. Both quorums are as large
 * as they can be. Every split that is reported comes through here, and is confirmed.
 */
function completeSplit(fbas, roles, failing, side) {
    const { groups, anchor } = roles;
    const failed = nodesOf(groups, failing);
    const deleted = union(roles.deleted, failed);
    const core = quorums_greatestQuorum(fbas, side, deleted);
    const second = quorums_greatestQuorum(fbas, complement(core), deleted);
    if (node_set_isEmpty(core) || node_set_isEmpty(second))
        return undefined;
    const first = quorums_greatestQuorum(fbas, complement(second), deleted);
    confirmSplit(fbas, deleted, [first, second]);
    if (anchor === undefined || first[anchor])
        return { size: failing.length, failed, quorums: [first, second] };
    return second[anchor] ? { size: failing.length, failed, quorums: [second, first] } : undefined;
}
/** The cheapest way that is found to surround one node, so that it is a quorum alone. In sparse networks it is the best. */
function isolation(fbas, roles, deadline) {
    const { groups, honest, spared, anchor } = roles;
    const twins = twins_twinsOf(fbas);
    const seen = new Set();
    const plans = node_set_membersOf(honest).flatMap((node) => {
        if (seen.has(twins[node]) && node !== anchor)
            return [];
        seen.add(twins[node]);
        const root = fbas.roots[node];
        if (fbas.gates[root].alternatives)
            return [];
        const side = node_set_setOf(fbas.size, [node]);
        const counting = new Counting(fbas, {
            ...roles,
            honest: side,
            spared: union(spared, nodesOf(groups, [groups.of[node]])),
        });
        const cost = counting.one(root);
        return cost < Infinity ? [{ cost, side, failing: () => counting.divide(root, 'first').failing }] : [];
    });
    for (const { side, failing } of plans.sort((a, b) => a.cost - b.cost).slice(0, MOST_GUESSES)) {
        deadline.tick();
        const split = completeSplit(fbas, roles, failing(), side);
        if (split)
            return split;
    }
    return undefined;
}
/** An upper bound after a time-out: two nodes with all the others failed, and then as many recovered as can be. */
function anySplit(fbas, roles) {
    const { groups, honest, spared, anchor } = roles;
    const candidates = node_set_membersOf(honest);
    const first = anchor ?? candidates[0];
    const side = node_set_setOf(fbas.size, [first]);
    const others = collections_unique(candidates.map((node) => groups.of[node])).filter((group) => group !== groups.of[first]);
    for (const second of others.slice(0, MOST_GUESSES)) {
        let failing = groupsIn(groups, complement(spared)).filter((group) => group !== groups.of[first] && group !== second);
        if (!completeSplit(fbas, roles, failing, side))
            continue;
        for (const group of failing.slice(0, MOST_RECOVERIES)) {
            const fewer = failing.filter((other) => other !== group);
            if (completeSplit(fbas, roles, fewer, side))
                failing = fewer;
        }
        return completeSplit(fbas, roles, failing, side);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/fbas/splitting/options.ts

/** A node's part in a split, as the sides that it counts for. */
const NEITHER = 0;
const FIRST = 1;
const SECOND = 2;
const FAILED = FIRST | SECOND;
/** Lists a block's assignments, twins by count, and keeps those that no other one beats. */
function describeBlock(fbas, roles, classes, items) {
    const { groups, deleted, honest, spared, anchor } = roles;
    const nodes = classes.flat();
    const roots = collections_unique(nodes.filter((node) => honest[node]).map((node) => fbas.roots[node]));
    const position = new Map(nodes.map((node, index) => [node, index]));
    const alone = (node) => groups.members[groups.of[node]].length === 1;
    const parts = nodes.map(() => NEITHER);
    let options = [];
    // This runs for every assignment, so all that can be looked up is looked up before.
    const sidesReader = (item) => {
        if (item < fbas.size) {
            const index = position.get(item);
            return () => parts[index];
        }
        const { threshold, nodes: listed, inner } = fbas.gates[item - fbas.size];
        const entries = listed.concat(inner.map((gate) => fbas.size + gate)).map(sidesReader);
        return () => {
            let first = 0;
            let second = 0;
            for (let i = 0; i < entries.length; i++) {
                const sides = entries[i]();
                if (sides & FIRST)
                    first++;
                if (sides & SECOND)
                    second++;
            }
            return (first >= threshold ? FIRST : 0) | (second >= threshold ? SECOND : 0);
        };
    };
    const sidesOf = items.map(sidesReader);
    const rootBits = nodes.map((node) => roots.indexOf(fbas.roots[node]));
    const record = (cost) => {
        const option = { cost, gives: [0, 0], needs: [0, 0], parts };
        for (let bit = 0; bit < items.length; bit++) {
            const sides = sidesOf[bit]();
            if (sides & FIRST)
                option.gives[0] |= 1 << bit;
            if (sides & SECOND)
                option.gives[1] |= 1 << bit;
        }
        for (let i = 0; i < parts.length; i++) {
            if (parts[i] === FIRST || parts[i] === SECOND)
                option.needs[parts[i] - 1] |= 1 << rootBits[i];
        }
        if (options.some((other) => beats(other, option)))
            return;
        options = options.filter((other) => !beats(option, other));
        options.push({ ...option, parts: [...parts] });
    };
    const assign = (index, start, cost, failing) => {
        if (index === classes.length)
            return record(cost);
        const [node, count] = [classes[index][0], classes[index].length];
        const next = (extra) => assign(index + 1, start + count, cost + extra, failing);
        if (deleted[node] || node === anchor || failing.includes(groups.of[node])) {
            parts.fill(node === anchor ? FIRST : FAILED, start, start + count);
            return next(0);
        }
        const end = start + count;
        for (let failed = 0; failed <= (alone(node) && !spared[node] ? count : 0); failed++) {
            const free = honest[node] ? count - failed : 0;
            for (let first = 0; first <= free; first++) {
                for (let second = 0; first + second <= free; second++) {
                    parts.fill(NEITHER, start, end).fill(SECOND, end - second, end);
                    parts.fill(FAILED, start, start + failed).fill(FIRST, start + failed, start + failed + first);
                    next(failed);
                }
            }
        }
    };
    const whole = collections_unique(nodes.filter((node) => !alone(node) && !spared[node] && !deleted[node]).map((n) => groups.of[n]));
    for (let choice = 0; choice < 2 ** whole.length; choice++) {
        const failing = whole.filter((_, bit) => choice & (1 << bit));
        assign(0, 0, failing.length, failing);
    }
    return { nodes, items, roots, options: options.sort((a, b) => a.cost - b.cost) };
}
/** Whether `a` can stand in for `b` in any split: it costs and needs no more, gives no less, and empties no side. */
function beats(a, b) {
    if (a.cost > b.cost)
        return false;
    for (let side = 0; side < 2; side++) {
        if (b.gives[side] & ~a.gives[side] || a.needs[side] & ~b.needs[side])
            return false;
        if (b.needs[side] !== 0 && a.needs[side] === 0)
            return false;
    }
    return true;
}

;// CONCATENATED MODULE: ./src/fbas/splitting/problem.ts




const SEVERAL = -1;
function createProblem(fbas, roles, { gates, blocks }) {
    // Nodes keep their numbers here, and gates follow them.
    const entriesOf = (gate) => fbas.gates[gate].nodes.concat(fbas.gates[gate].inner.map((inner) => fbas.size + inner));
    const home = new Int32Array(fbas.size + fbas.gates.length).fill(SEVERAL);
    blocks.forEach((classes, block) => classes.flat().forEach((node) => (home[node] = block)));
    const room = blocks.map((classes) => MOST_ITEMS - classes.flat().length);
    for (const gate of gates) {
        const homes = entriesOf(gate).map((entry) => home[entry]);
        const local = homes.length > 0 && homes.every((block) => block === homes[0]) && homes[0] !== SEVERAL;
        if (local && room[homes[0]]-- > 0)
            home[fbas.size + gate] = homes[0];
    }
    const outer = gates.filter((gate) => home[fbas.size + gate] === SEVERAL);
    const parents = new Map();
    for (const gate of outer)
        for (const entry of entriesOf(gate))
            collections_remember(parents, entry, () => []).push(gate);
    const roots = new Set(node_set_membersOf(roles.honest).map((node) => fbas.size + fbas.roots[node]));
    for (const root of roots)
        collections_remember(parents, root, () => []);
    const items = groupBy(parents.keys(), (entry) => home[entry]);
    const described = blocks.map((classes, block) => describeBlock(fbas, roles, classes, items.get(block) ?? []));
    const allItems = described.flatMap((block) => block.items);
    const numbers = new Map([...allItems, ...outer.map((gate) => fbas.size + gate)].map((entry, i) => [entry, i]));
    const kinds = new Map();
    let [optionCount, itemCount] = [0, 0];
    const placed = described.map((block, number) => {
        const itemEntries = block.items.map((item) => numbers.get(item));
        const rootEntries = block.roots.map((root) => numbers.get(fbas.size + root));
        const giftLists = new Map();
        const options = block.options.map(({ cost, gives, needs, parts }) => {
            const gifts = collections_remember(giftLists, `${gives[0]} ${gives[1]}`, () => claimsOf(gives, itemEntries));
            return { cost, gives, needs, parts, gifts, demands: claimsOf(needs, rootEntries) };
        });
        // An item that is also a root, or a block that holds the anchor, is like no other.
        const kind = [
            block.roots,
            block.nodes.includes(roles.anchor ?? -1),
            block.items.map((item) => `${parents.get(item)}/${roots.has(item) ? item : ''}`),
        ].join(' ');
        const candidates = collections_remember(kinds, kind, () => []);
        const likes = candidates.find(([other]) => sameOptions(other, block)) ?? [];
        if (likes.length === 0)
            candidates.push(likes);
        const result = { ...block, number, options, firstOption: optionCount, firstItem: itemCount, rootEntries, likes };
        likes.push(result);
        optionCount += options.length;
        itemCount += block.items.length;
        return result;
    });
    const owners = placed.flatMap((block) => block.items.map(() => block));
    const outerGates = outer.map((gate) => ({
        threshold: fbas.gates[gate].threshold,
        entries: entriesOf(gate).map((entry) => numbers.get(entry)),
    }));
    return {
        blocks: placed,
        optionCount,
        itemCount,
        owners,
        outer: outerGates,
        watchers: watchersOf(placed, owners, outerGates),
    };
}
function sameOptions(a, b) {
    const same = ({ cost, gives, needs }, other) => cost === other.cost &&
        [0, 1].every((side) => gives[side] === other.gives[side] && needs[side] === other.needs[side]);
    return a.options.length === b.options.length && a.options.every((option, i) => same(option, b.options[i]));
}
function watchersOf(blocks, owners, outer) {
    const watchers = [
        ...owners.map(({ number }) => ({ blocks: [number], gates: [] })),
        ...outer.map((_, gate) => ({ blocks: [], gates: [gate] })),
    ];
    for (const { number, rootEntries } of blocks)
        for (const entry of rootEntries)
            watchers[entry].blocks.push(number);
    outer.forEach(({ entries }, gate) => entries.forEach((entry) => watchers[entry].gates.push(gate)));
    return watchers;
}
function claimsOf(bits, entries) {
    const claims = [];
    for (let side = 0; side < 2; side++) {
        for (let bit = 0; bit < entries.length; bit++)
            if (bits[side] & (1 << bit))
                claims.push(2 * entries[bit] + side);
    }
    return claims;
}

;// CONCATENATED MODULE: ./src/fbas/splitting/state.ts
const OPEN = 0;
const TRUE = 1;
const FALSE = 2;
/** A point in the search: what is settled about each claim, and which options are left. */
class State {
    problem;
    claims;
    alive;
    prices;
    stale;
    contradicted = false;
    constructor(problem, claims, alive, 
    /** What each gate's claim pays for an entry. Any values are sound; children start from their parent's. */
    prices, 
    /** The blocks, and after them the gates' claims, that have to be looked at again. */
    stale) {
        this.problem = problem;
        this.claims = claims;
        this.alive = alive;
        this.prices = prices;
        this.stale = stale;
    }
    static initial(problem) {
        const claims = 2 * (problem.itemCount + problem.outer.length);
        const alive = new Uint8Array(problem.optionCount).fill(1);
        const stale = new Uint8Array(problem.blocks.length + 2 * problem.outer.length).fill(1);
        return new State(problem, new Uint8Array(claims), alive, new Array(claims).fill(0), stale);
    }
    copy() {
        return new State(this.problem, this.claims.slice(), this.alive.slice(), this.prices.slice(), this.stale.slice());
    }
    settle(claim, value) {
        if (this.claims[claim] === value)
            return;
        if (this.claims[claim] !== OPEN)
            this.contradicted = true;
        this.claims[claim] = value;
        const { blocks, gates } = this.problem.watchers[claim >> 1];
        for (let i = 0; i < blocks.length; i++)
            this.stale[blocks[i]] = 1;
        for (let i = 0; i < gates.length; i++)
            this.stale[this.problem.blocks.length + 2 * gates[i] + (claim & 1)] = 1;
    }
    drop({ number, firstOption }, option) {
        this.stale[number] |= this.alive[firstOption + option];
        this.alive[firstOption + option] = 0;
    }
    /** Settles all that follows from what is settled. False if that is a contradiction. */
    propagate() {
        const { stale } = this;
        const { blocks, itemCount } = this.problem;
        for (let changed = true; changed;) {
            changed = false;
            for (let next = 0; next < stale.length && !this.contradicted; next++) {
                if (!stale[next])
                    continue;
                changed = true;
                if (next < blocks.length)
                    this.reviseBlock(blocks[next]);
                else
                    this.reviseGate(2 * itemCount + next - blocks.length);
            }
        }
        return !this.contradicted;
    }
    /** How many of the roots that the option needs are not yet satisfied. */
    unmet({ demands }) {
        let count = 0;
        for (let i = 0; i < demands.length; i++)
            if (this.claims[demands[i]] !== TRUE)
                count++;
        return count;
    }
    /** Whether swapping the two blocks, which are of one kind, leaves this state as it is. */
    treatsAlike(a, b) {
        return a.options.every((_, i) => this.alive[a.firstOption + i] === this.alive[b.firstOption + i]);
    }
    reviseBlock(block) {
        this.stale[block.number] = 0;
        for (let side = 0; side < 2; side++)
            this.dropOptions(block, side);
        for (let side = 0; side < 2; side++)
            this.settleAgreed(block, side);
    }
    // An option goes if it disagrees with a settled item, or needs a root that the side does not satisfy.
    dropOptions({ options, items, rootEntries, firstItem, firstOption }, side) {
        let [settled, given, refused] = [0, 0, 0];
        for (let bit = 0; bit < items.length; bit++) {
            const value = this.claims[2 * (firstItem + bit) + side];
            if (value !== OPEN)
                settled |= 1 << bit;
            if (value === TRUE)
                given |= 1 << bit;
        }
        for (let bit = 0; bit < rootEntries.length; bit++) {
            if (this.claims[2 * rootEntries[bit] + side] === FALSE)
                refused |= 1 << bit;
        }
        if ((settled | refused) === 0)
            return;
        for (let i = 0; i < options.length; i++) {
            const { gives, needs } = options[i];
            if ((gives[side] & settled) !== given || needs[side] & refused)
                this.alive[firstOption + i] = 0;
        }
    }
    // What all the remaining options agree on is settled.
    settleAgreed({ options, items, rootEntries, firstItem, firstOption }, side) {
        let someGive = 0;
        let allGive = -1;
        let allNeed = -1;
        for (let i = 0; i < options.length; i++) {
            if (!this.alive[firstOption + i])
                continue;
            someGive |= options[i].gives[side];
            allGive &= options[i].gives[side];
            allNeed &= options[i].needs[side];
        }
        if (allGive === -1)
            this.contradicted = true;
        for (let bit = 0; bit < items.length; bit++) {
            if (allGive & (1 << bit))
                this.settle(2 * (firstItem + bit) + side, TRUE);
            else if (!(someGive & (1 << bit)))
                this.settle(2 * (firstItem + bit) + side, FALSE);
        }
        for (let bit = 0; bit < rootEntries.length; bit++) {
            if (allNeed & (1 << bit))
                this.settle(2 * rootEntries[bit] + side, TRUE);
        }
    }
    reviseGate(claim) {
        const { claims, problem } = this;
        const { threshold, entries } = problem.outer[(claim >> 1) - problem.itemCount];
        const side = claim & 1;
        let sure = 0;
        let open = 0;
        for (let i = 0; i < entries.length; i++) {
            const value = claims[2 * entries[i] + side];
            if (value === TRUE)
                sure++;
            else if (value === OPEN)
                open++;
        }
        if (sure >= threshold)
            this.settle(claim, TRUE);
        else if (sure + open < threshold)
            this.settle(claim, FALSE);
        else if (claims[claim] === TRUE && sure + open === threshold) {
            for (const entry of entries)
                if (claims[2 * entry + side] === OPEN)
                    this.settle(2 * entry + side, TRUE);
        }
        this.stale[problem.blocks.length + claim - 2 * problem.itemCount] = 0;
    }
}

;// CONCATENATED MODULE: ./src/fbas/splitting/branching.ts

// Which claim to settle next. Any open claim is sound; the choice decides how long the search takes.
/** Undefined if the cheapest options already make a split. */
function nextClaim(state, wants, bound) {
    return mostOverlooked(state, bound) ?? mostWanted(state, wants) ?? unmetNeed(state);
}
/** The block's cheapest option; of several, one whose needs are met if there is one. */
function cheapestOption(state, { options, firstOption }) {
    const left = options.filter((_, i) => state.alive[firstOption + i]);
    return left.find((option) => option.cost === left[0].cost && state.unmet(option) === 0) ?? left[0];
}
/**
 * The bound lets honest nodes serve without satisfying their roots. This is the root that it cheats most: either that
 * is satisfied, and the side must grow, or it is not, and its nodes serve only by failing. Both raise the bound.
 */
function mostOverlooked({ problem, claims }, { given, needed }) {
    const supply = (claim) => {
        if (claims[claim] !== OPEN)
            return claims[claim] === TRUE ? 1 : 0;
        if (claim < 2 * problem.itemCount)
            return given[claim];
        const { threshold, entries } = problem.outer[(claim >> 1) - problem.itemCount];
        return Math.min(1, entries.reduce((sum, entry) => sum + supply(2 * entry + (claim & 1)), 0) / threshold);
    };
    let best;
    let bestScore = 0;
    for (let claim = 2 * problem.itemCount; claim < claims.length; claim++) {
        if (claims[claim] !== OPEN || needed[claim] === 0)
            continue;
        const { threshold, entries } = problem.outer[(claim >> 1) - problem.itemCount];
        let missing = threshold;
        let slack = -threshold;
        for (const entry of entries) {
            missing -= supply(2 * entry + (claim & 1));
            if (claims[2 * entry + (claim & 1)] !== FALSE)
                slack++;
        }
        const score = (needed[claim] * missing) / (1 + slack);
        if (score <= bestScore)
            continue;
        best = claim;
        bestScore = score;
    }
    return best;
}
/** The entry that the tightest gates want most, an item before an inner gate. */
function mostWanted({ problem }, wants) {
    const scores = new Map();
    for (const { required, lacking, open } of wants) {
        if (!required)
            continue;
        const weight = 1 / (open.length - lacking) ** 2;
        for (const claim of open)
            scores.set(claim, (scores.get(claim) ?? 0) + (claim < 2 * problem.itemCount ? weight : weight / 100));
    }
    let best;
    for (const [claim, score] of scores)
        if (best === undefined || score > scores.get(best))
            best = claim;
    return best;
}
function unmetNeed(state) {
    const demands = state.problem.blocks.flatMap((block) => cheapestOption(state, block).demands);
    return demands.find((claim) => state.claims[claim] === OPEN);
}

;// CONCATENATED MODULE: ./src/fbas/splitting/prices.ts

/** Outer gates first. */
function wantsOf({ problem, claims }) {
    const wants = [];
    const useful = new Uint8Array(claims.length);
    for (let claim = claims.length - 1; claim >= 2 * problem.itemCount; claim--) {
        const required = claims[claim] === TRUE;
        if (!required && !useful[claim])
            continue;
        const { threshold, entries } = problem.outer[(claim >> 1) - problem.itemCount];
        const open = [];
        let lacking = threshold;
        for (const entry of entries) {
            const below = 2 * entry + (claim & 1);
            if (claims[below] === TRUE)
                lacking--;
            else if (claims[below] === OPEN)
                open.push(below);
        }
        if (lacking <= 0)
            continue;
        for (const below of open)
            useful[below] = 1;
        wants.push({ claim, required, lacking, open });
    }
    return wants;
}
const ROUNDING = 1e-6;
// How prices are adjusted. These affect only how good the bound gets, never whether it holds.
const ROUNDS = 14;
const STEP = 0.7;
const MOMENTUM = 0.5;
/**
 * The counting argument, for all wanted gates at once (a Lagrangian bound). Each gate offers a price for every open
 * entry that its side satisfies. In a split the gates pay out at least price × lacking, and no block earns more over
 * its cost than with its best option. So the split costs at least the first sum less the second, whatever the prices.
 * With two gates at price 1 this is a + b − u: sides that need a and b of u organizations share that many.
 */
class PriceBound {
    problem;
    /** For each claim, the part of the rounds in which the blocks' best options gave it, and needed it. */
    given;
    needed;
    offered;
    supplied;
    constructor(problem) {
        this.problem = problem;
        const claims = 2 * (problem.itemCount + problem.outer.length);
        this.given = new Float64Array(claims);
        this.needed = new Float64Array(claims);
        this.offered = new Float64Array(claims);
        this.supplied = new Uint8Array(claims);
    }
    /** Looks for prices that rule the state out, or else drops the options that would exceed the budget. */
    tighten(state, wants, budget) {
        const { prices } = state;
        const contenders = this.problem.blocks.map((block) => contendersOf(state, block));
        const steps = wants.map(() => 0);
        let best = { bound: -Infinity, prices: steps };
        this.given.fill(0);
        this.needed.fill(0);
        let rounds = 0;
        for (let moving = true; moving && rounds < ROUNDS; rounds++) {
            const bound = this.payOut(prices, wants) + this.leastNetCost(contenders);
            if (bound > budget + ROUNDING)
                return 'exceeded';
            if (bound > best.bound)
                best = { bound, prices: wants.map(({ claim }) => prices[claim]) };
            moving = this.adjust(prices, wants, steps, budget + 1 - bound);
        }
        for (let claim = 0; claim < this.given.length; claim++) {
            this.given[claim] /= rounds;
            this.needed[claim] /= rounds;
        }
        wants.forEach(({ claim }, i) => (prices[claim] = best.prices[i]));
        this.payOut(prices, wants);
        return this.dropDearOptions(state, contenders, budget + ROUNDING - best.bound) ? 'narrowed' : 'stable';
    }
    /** What the gates pay out at least. */
    payOut(prices, wants) {
        const { offered, supplied } = this;
        offered.fill(0);
        supplied.fill(0);
        let total = 0;
        for (let i = 0; i < wants.length; i++) {
            const { claim, required, lacking, open } = wants[i];
            const price = prices[claim];
            // An open gate is a middleman: it is satisfied if the gates above it pay more than it pays out.
            const balance = price * lacking - offered[claim];
            if (required || balance < 0) {
                total += balance;
                supplied[claim] = 1;
            }
            if (price > 0)
                for (let j = 0; j < open.length; j++)
                    offered[open[j]] += price;
        }
        return total;
    }
    netCost({ cost, gifts }) {
        for (let i = 0; i < gifts.length; i++)
            cost -= this.offered[gifts[i]];
        return cost;
    }
    bestOf(options) {
        let best = options[0];
        let least = this.netCost(best);
        for (let i = 1; i < options.length; i++) {
            const net = this.netCost(options[i]);
            if (net >= least)
                continue;
            best = options[i];
            least = net;
        }
        return best;
    }
    leastNetCost(contenders) {
        let total = 0;
        for (let block = 0; block < contenders.length; block++) {
            const best = this.bestOf(contenders[block]);
            const { gifts, demands } = best;
            for (let i = 0; i < gifts.length; i++)
                this.given[gifts[i]] += this.supplied[gifts[i]] = 1;
            for (let i = 0; i < demands.length; i++)
                this.needed[demands[i]]++;
            total += this.netCost(best);
        }
        return total;
    }
    /** Raises the price of a gate that gets too few entries, and lowers that of one that gets too many. */
    adjust(prices, wants, steps, gap) {
        let length = 0;
        for (let i = 0; i < wants.length; i++) {
            const { claim, lacking, open } = wants[i];
            let shortage = this.supplied[claim] * lacking;
            for (let j = 0; j < open.length; j++)
                shortage -= this.supplied[open[j]];
            steps[i] = shortage + MOMENTUM * steps[i];
            if (steps[i] < 0 && prices[claim] === 0)
                steps[i] = 0;
            length += steps[i] * steps[i];
        }
        for (let i = 0; i < wants.length && length > 0; i++) {
            const { claim } = wants[i];
            prices[claim] = Math.max(0, prices[claim] + (STEP * gap * steps[i]) / length);
        }
        return length > 0;
    }
    /** Taking an option instead of its block's best raises the bound by the difference, and there is only so much room. */
    dropDearOptions(state, contenders, room) {
        let dropped = false;
        this.problem.blocks.forEach((block) => {
            const { number, options, firstOption } = block;
            const most = this.netCost(this.bestOf(contenders[number])) + room;
            for (let i = 0; i < options.length; i++) {
                if (!state.alive[firstOption + i] || this.netCost(options[i]) <= most)
                    continue;
                state.drop(block, i);
                dropped = true;
            }
        });
        return dropped;
    }
}
/** Of the options that give the same, only the cheapest can be the best; of those, the one that asks for least. */
function contendersOf(state, { options, firstOption }) {
    const contenders = [];
    for (let i = 0; i < options.length; i++) {
        if (!state.alive[firstOption + i])
            continue;
        const option = options[i];
        let rival = 0;
        while (rival < contenders.length && contenders[rival].gifts !== option.gifts)
            rival++;
        const other = contenders[rival];
        if (!other || (other.cost === option.cost && state.unmet(option) < state.unmet(other)))
            contenders[rival] = option;
    }
    return contenders;
}

;// CONCATENATED MODULE: ./src/fbas/splitting/search.ts





/** Branch and bound over claims. It ends with one option for each block, at a cost within the budget. */
class Search {
    problem;
    counting;
    deadline;
    bound;
    /** Each root with its entry. */
    roots;
    pairCosts = new Map();
    constructor(problem, counting, deadline) {
        this.problem = problem;
        this.counting = counting;
        this.deadline = deadline;
        this.bound = new PriceBound(problem);
        this.roots = [
            ...new Map(problem.blocks.flatMap(({ roots, rootEntries }) => roots.map((root, i) => [root, rootEntries[i]]))),
        ];
    }
    run(start, budget) {
        const pending = [start];
        for (let state = pending.pop(); state; state = pending.pop()) {
            this.deadline.tick();
            const wants = this.narrow(state, budget);
            if (!wants)
                continue;
            const claim = nextClaim(state, wants, this.bound);
            if (claim === undefined)
                return this.problem.blocks.map((block) => cheapestOption(state, block));
            const without = state.copy();
            for (const like of this.likeClaims(state, claim))
                without.settle(like, FALSE);
            state.settle(claim, TRUE);
            pending.push(without, state);
        }
        return undefined;
    }
    /** Propagates and bounds until neither finds more. Undefined if the state holds no split within the budget. */
    narrow(state, budget) {
        while (state.propagate()) {
            if (this.excludeRivals(state, budget))
                continue;
            const wants = wantsOf(state);
            const outcome = this.bound.tighten(state, wants, budget);
            if (outcome === 'exceeded')
                break;
            if (outcome === 'stable')
                return wants;
        }
        return undefined;
    }
    /** Once one side satisfies a root, the other cannot satisfy any that counting shows to be too dear beside it. */
    excludeRivals(state, budget) {
        let excluded = false;
        for (const [root, entry] of this.roots) {
            for (let side = 0; side < 2; side++) {
                if (state.claims[2 * entry + side] !== TRUE)
                    continue;
                const costs = collections_remember(this.pairCosts, root, () => this.roots.map(([other]) => roundUp(this.counting.pair(root, other))));
                for (let i = 0; i < costs.length; i++) {
                    const rival = 2 * this.roots[i][1] + 1 - side;
                    if (costs[i] <= budget || state.claims[rival] === FALSE)
                        continue;
                    state.settle(rival, FALSE);
                    excluded = true;
                }
            }
        }
        return excluded;
    }
    /** Once a claim has failed, so has the same claim about every block that can be swapped with its own. */
    likeClaims(state, claim) {
        const block = this.problem.owners[claim >> 1];
        if (!block)
            return [claim];
        return block.likes
            .filter((like) => state.treatsAlike(block, like))
            .map((like) => claim + 2 * (like.firstItem - block.firstItem));
    }
}

;// CONCATENATED MODULE: ./src/fbas/splitting/seeds.ts



/**
 * Every split is found from the earliest seed on each of its sides. So a pair may rule out all earlier seeds, which
 * is what makes the later pairs quick.
 */
class Seeds {
    problem;
    anchor;
    /** The weakest bound first. */
    pairs = [];
    seeds;
    constructor(fbas, problem, counting, deadline, anchor) {
        this.problem = problem;
        this.anchor = anchor;
        this.seeds = inOrder(fbas, problem);
        const viable = this.viablePositions(deadline);
        // The anchor starts the first side. Without one the sides are alike, and the first is that with the earlier seed.
        const firsts = anchor === undefined
            ? viable.filter((position) => this.seeds[position].block === this.seeds[position].block.likes[0])
            : [this.seeds.findIndex(({ block, root }) => block.nodes.includes(anchor) && root === fbas.roots[anchor])];
        for (const first of firsts) {
            deadline.tick();
            const a = this.seeds[first];
            const bounds = new Map();
            for (const second of viable) {
                const b = this.seeds[second];
                if (anchor === undefined && second < first)
                    continue;
                // Of blocks that can be swapped, the first stands for all.
                if (b.block !== a.block && b.block !== b.block.likes.find((like) => like !== a.block))
                    continue;
                const atLeast = collections_remember(bounds, b.root, () => roundUp(counting.pair(a.root, b.root)));
                if (atLeast < Infinity)
                    this.pairs.push({ positions: [first, second], atLeast });
            }
        }
        this.pairs.sort((a, b) => a.atLeast - b.atLeast);
    }
    start({ positions }) {
        const state = State.initial(this.problem);
        positions.forEach((position, side) => {
            const seed = this.seeds[position];
            keepOptions(state, seed, side, true);
            state.prices[2 * seed.block.rootEntries[seed.bit] + side] = 1;
            if (side === 0 && this.anchor !== undefined)
                return;
            for (const earlier of this.seeds.slice(0, position))
                keepOptions(state, earlier, side, false);
        });
        return state;
    }
    /** The seeds that can still be in a quorum once all earlier ones are out. */
    viablePositions(deadline) {
        const state = State.initial(this.problem);
        const viable = [];
        let consistent = state.propagate();
        for (const [position, seed] of this.seeds.entries()) {
            const { options, firstOption } = seed.block;
            if (!consistent || !options.some(({ needs }, i) => state.alive[firstOption + i] && needs[1] & (1 << seed.bit)))
                continue;
            deadline.tick();
            viable.push(position);
            keepOptions(state, seed, 1, false);
            // Like blocks share their root, so one pass serves them all.
            if (seed.block === seed.block.likes.at(-1))
                consistent = state.propagate();
        }
        return viable;
    }
}
/** Those that most gates list come first, since little is left without them. Alternatives give weak bounds, and wait. */
function inOrder(fbas, { blocks, outer }) {
    const listings = new Map();
    for (const entry of outer.flatMap(({ entries }) => entries))
        listings.set(entry, (listings.get(entry) ?? 0) + 1);
    const ranked = blocks.flatMap((block) => {
        const listed = block.items.reduce((sum, _, i) => sum + (listings.get(block.firstItem + i) ?? 0), 0);
        return block.roots.map((root, bit) => ({ block, root, bit, rank: fbas.gates[root].alternatives ? 1 : -listed }));
    });
    return ranked.sort((a, b) => a.rank - b.rank || a.root - b.root);
}
function keepOptions(state, { block, bit }, side, withSeed) {
    block.options.forEach(({ needs }, i) => {
        if (Boolean(needs[side] & (1 << bit)) !== withSeed)
            state.drop(block, i);
    });
}

;// CONCATENATED MODULE: ./src/fbas/trust-graph.ts





const listings = new WeakMap();
/**
 * Who lists whom, with gates as vertices after the nodes, so that a shared definition has its edges once. It has every
 * path of the trust graph, and more only where a listed node is in no slice. Larger components are sound in a search.
 */
function listingGraph(fbas) {
    return collections_remember(listings, fbas, () => [
        ...Array.from(fbas.roots, (root) => (root === OFFLINE ? [] : [fbas.size + root])),
        ...fbas.gates.map((gate) => gate.nodes.concat(gate.inner.map((inner) => fbas.size + inner))),
    ]);
}
/** The smallest trust cluster that holds the nodes. With `through`, paths use only those nodes. */
function reach(fbas, from, through = fbas_allNodes(fbas)) {
    const graph = listingGraph(fbas);
    const pending = node_set_membersOf(from);
    const seen = node_set_setOf(graph.length, pending);
    while (pending.length > 0) {
        for (const next of graph[pending.pop()]) {
            if (seen[next] || (next < fbas.size && !through[next]))
                continue;
            seen[next] = 1;
            pending.push(next);
        }
    }
    return seen.slice(0, fbas.size);
}
/** The strongly connected components among these nodes, each before those that reach it. */
function componentsWithin(fbas, nodes) {
    const graph = listingGraph(fbas);
    const found = tarjan(graph.length, node_set_membersOf(nodes), (vertex) => vertex >= fbas.size || nodes[vertex] ? graph[vertex] : []);
    return found
        .map((component) => component.filter((vertex) => vertex < fbas.size && nodes[vertex]))
        .filter((component) => component.length > 0);
}
/** The quorums that lie inside one component. Every minimal quorum does, by the paper's lemma on components. */
function coreNodes(fbas, within = allNodes(fbas)) {
    const core = setOf(fbas.size);
    for (const component of componentsWithin(fbas, greatestQuorum(fbas, within))) {
        for (const node of membersOf(greatestQuorum(fbas, setOf(fbas.size, component))))
            core[node] = 1;
    }
    return core;
}
/** The components of the paper's trust graph, where u trusts v if v is in one of u's slices. */
function trustComponents(fbas) {
    const trusted = fbas.ids.map((id, node) => unique(fbas.definitions[node].flatMap((set) => nodesInSlices(removeNode(set, id)))).map((other) => fbas.numbers.get(other)));
    return tarjan(fbas.size, membersOf(allNodes(fbas)), (node) => trusted[node]);
}
function nodesInSlices(set) {
    if (set.threshold === 0 || !satisfies(set, () => true))
        return [];
    return set.validators.concat(set.innerQuorumSets.flatMap(nodesInSlices));
}
// With its own stack, because a chain of trust can be longer than the call stack is deep.
function tarjan(size, starts, successors) {
    const DONE = size + 1;
    const order = new Int32Array(size);
    const lowest = new Int32Array(size);
    const nextEdge = new Int32Array(size);
    const open = [];
    const components = [];
    let visited = 0;
    for (const start of starts) {
        const path = order[start] === 0 ? [start] : [];
        while (path.length > 0) {
            const vertex = path[path.length - 1];
            if (order[vertex] === 0) {
                order[vertex] = lowest[vertex] = ++visited;
                open.push(vertex);
            }
            const edges = successors(vertex);
            if (nextEdge[vertex] < edges.length) {
                const next = edges[nextEdge[vertex]];
                if (order[next] === 0)
                    path.push(next);
                else {
                    lowest[vertex] = Math.min(lowest[vertex], lowest[next]);
                    nextEdge[vertex]++;
                }
                continue;
            }
            path.pop();
            if (lowest[vertex] < order[vertex])
                continue;
            const component = open.splice(open.lastIndexOf(vertex));
            for (const member of component)
                lowest[member] = DONE;
            components.push(component.sort(ascending));
        }
    }
    return components;
}

;// CONCATENATED MODULE: ./src/fbas/splitting.ts














const knownSplits = new WeakMap();
/** The paper's quorumIntersection(F, D): two disjoint quorums of the FBAS without `deleted`, if there are any. */
function disjointQuorums(fbas, deadline, deleted) {
    const query = { groups: singleNodes(fbas), deleted, spared: fbas_allNodes(fbas) };
    const search = () => new Splitter(fbas, query, deadline).within(0);
    const found = deleted?.includes(1) ? search() : collections_remember(knownSplits, fbas, search);
    return typeof found === 'number' ? undefined : found.quorums;
}
/** Searches for failures that leave two disjoint quorums. It keeps what it learns while the budget rises. */
class Splitter {
    fbas;
    deadline;
    roles;
    stages = new Map();
    components;
    constructor(fbas, query, deadline) {
        this.fbas = fbas;
        this.deadline = deadline;
        const { groups, anchor, deleted = node_set_setOf(fbas.size) } = query;
        const own = anchor === undefined ? [] : groups.members[groups.of[anchor]];
        const spared = withNodes(query.spared ?? node_set_setOf(fbas.size), own);
        // A spared node that is in no quorum even with the help of all that may fail is in no split.
        const fallible = complement(spared);
        const able = union(quorums_greatestQuorum(fbas, spared, union(deleted, fallible)), fallible);
        this.roles = { groups, anchor, deleted, spared, honest: minus(able, union(deleted, offlineNodes(fbas))) };
    }
    /** A split of at most `budget` groups, or else a larger size below which there is none. */
    within(budget) {
        const { fbas, roles } = this;
        this.deadline.tick();
        if (roles.anchor !== undefined && !roles.honest[roles.anchor])
            return Infinity;
        // A minimal quorum lies inside one component, and buys all else that it needs. Most cannot afford that.
        this.components ??= componentsWithin(fbas, roles.honest).map((nodes) => {
            const counting = new Counting(fbas, { ...roles, honest: node_set_setOf(fbas.size, nodes) });
            const costs = collections_unique(nodes.map((node) => fbas.roots[node])).map((root) => counting.one(root));
            return { nodes, atLeast: roundUp(least(costs)) };
        });
        const affordable = this.components.filter(({ atLeast }) => atLeast <= budget);
        const nextStage = least(this.components.map(({ atLeast }) => atLeast).filter((cost) => cost > budget));
        if (affordable.length === 0)
            return nextStage;
        const stage = collections_remember(this.stages, affordable.length, () => {
            const reached = reach(fbas, node_set_setOf(fbas.size, roles.anchor === undefined ? [] : [roles.anchor]), roles.honest);
            return this.stageFor({
                ...roles,
                honest: withNodes(reached, affordable.flatMap(({ nodes }) => nodes)),
            });
        });
        const found = stage(budget);
        return typeof found === 'number' ? Math.min(found, nextStage) : found;
    }
    anySplit() {
        return anySplit(this.fbas, this.roles);
    }
    /** The attempt for one set of honest nodes: counting first, then a guess, and only then a search. */
    stageFor(roles) {
        const { fbas, deadline } = this;
        const counting = new Counting(fbas, roles);
        const roots = collections_unique(node_set_membersOf(roles.honest).map((node) => fbas.roots[node]));
        let atLeast;
        let isolated;
        let search;
        return (budget) => {
            atLeast ??= roundUp(counting.anyPair(roots, deadline));
            if (atLeast > budget)
                return atLeast;
            if (roots.length === 1 && !fbas.gates[roots[0]].alternatives) {
                const { failing, first } = counting.divide(roots[0], 'both');
                const split = failing.length <= budget && completeSplit(fbas, roles, failing, first);
                if (split)
                    return split;
            }
            if (budget === 0 && roles.spared.includes(0))
                return this.withoutFailures();
            if (budget > 0)
                isolated ??= { split: isolation(fbas, roles, deadline) };
            if (isolated?.split && isolated.split.size <= budget)
                return isolated.split;
            if (!search) {
                const parts = partition(fbas, roles);
                search =
                    typeof parts === 'number' ? this.byGroup(parts) : this.bySearch(createProblem(fbas, roles, parts), counting);
            }
            return search(budget);
        };
    }
    // With no failure to allow for, much more follows from each step.
    withoutFailures() {
        const { fbas, roles, deadline } = this;
        if (roles.anchor !== undefined) {
            const found = new Splitter(fbas, { ...roles, spared: fbas_allNodes(fbas) }, deadline).within(0);
            return typeof found === 'number' ? 1 : found;
        }
        const quorums = disjointQuorums(fbas, deadline, roles.deleted);
        return quorums ? { size: 0, failed: node_set_setOf(fbas.size), quorums } : 1;
    }
    /** Tries both ways: the group is spared, or it has failed. */
    byGroup(group) {
        const { fbas, deadline } = this;
        const { groups, anchor, deleted, spared } = this.roles;
        const members = groups.members[group];
        const query = { groups, anchor, deleted, spared: withNodes(spared, members) };
        return (budget) => {
            // The branches are not kept, since there can be very many.
            const dearer = new Splitter(fbas, { ...query, deleted: withNodes(deleted, members) }, deadline).within(budget - 1);
            if (typeof dearer !== 'number')
                return { ...dearer, size: dearer.size + 1, failed: withNodes(dearer.failed, members) };
            const cheaper = new Splitter(fbas, query, deadline).within(budget);
            return typeof cheaper === 'number' ? Math.min(cheaper, dearer + 1) : cheaper;
        };
    }
    bySearch(problem, counting) {
        const { fbas, roles, deadline } = this;
        const seeds = new Seeds(fbas, problem, counting, deadline, roles.anchor);
        const search = new Search(problem, counting, deadline);
        return (budget) => {
            for (const pair of seeds.pairs) {
                if (pair.atLeast > budget)
                    continue;
                deadline.tick();
                const start = seeds.start(pair);
                const possible = start.propagate();
                const choices = possible ? search.run(start, budget) : undefined;
                if (!choices) {
                    pair.atLeast = possible ? budget + 1 : Infinity;
                    continue;
                }
                const playing = (part) => node_set_setOf(fbas.size, problem.blocks.flatMap(({ nodes }, i) => nodes.filter((_, j) => choices[i].parts[j] === part)));
                const split = completeSplit(fbas, roles, groupsIn(roles.groups, minus(playing(FAILED), roles.deleted)), playing(FIRST));
                if (!split)
                    throw new Error('the search gave two sides that are not quorums');
                return split;
            }
            return least(seeds.pairs.map((pair) => pair.atLeast));
        };
    }
}
function least(values) {
    return values.reduce((a, b) => Math.min(a, b), Infinity);
}

;// CONCATENATED MODULE: ./src/fbas/intactness.ts



/** The paper's intactNodes, for an FBAS with quorum intersection. Offline nodes are never intact. */
function intactNodes(fbas, illBehaved, deadline, splitWithout = (deleted) => disjointQuorums(fbas, deadline, deleted)) {
    for (let candidates = complement(illBehaved);;) {
        const quorum = quorums_greatestQuorum(fbas, candidates);
        const split = node_set_isEmpty(quorum) ? undefined : splitWithout(complement(quorum));
        if (!split)
            return quorum;
        const [first, second] = split.map((side) => quorums_greatestQuorum(fbas, minus(quorum, side)));
        candidates = node_set_isEmpty(first) ? second : node_set_isEmpty(second) ? first : node_set_intersect(first, second);
    }
}

;// CONCATENATED MODULE: ./src/report/page/what-if.ts





function answer({ fbas, intersection, mode, failed, down }, deadline) {
    const alive = quorums_greatestQuorum(fbas, complement(union(failed, down)));
    const asked = mode === 'byzantine' && intersection === 'holds';
    const intact = asked
        ? deadline_inTime(() => quorums_greatestQuorum(fbas, minus(intactNodes(fbas, failed, deadline), down)))
        : undefined;
    const open = asked || (mode === 'byzantine' && intersection === 'inconclusive');
    const states = fbas.ids.map((_, node) => {
        if (failed[node])
            return 'failed';
        if (fbas.roots[node] === OFFLINE)
            return 'offline';
        if (down[node])
            return 'down';
        if (!alive[node])
            return 'halted';
        if (intact)
            return intact[node] ? 'intact' : 'split';
        return open ? 'undecided' : 'quorum';
    });
    return { states, timedOut: asked && !intact };
}

;// CONCATENATED MODULE: ./src/report/page/view.ts






/** A search holds up the page, so one that outlasts the first limit says so before it starts again. */
const QUICK_SECONDS = 0.1;
const SEARCH_SECONDS = 2;
const PAINT_MS = 50;
/** The what-if view of one network, on the markup of html-what-if.ts. */
class WhatIfView {
    section;
    question;
    names = [];
    /** Those of a network that is split as it is. */
    standingSides;
    down;
    sides;
    pending;
    constructor(section, data) {
        this.section = section;
        const fbas = unpack(data);
        this.down = node_set_setOf(fbas.size, data.down);
        this.question = {
            fbas,
            down: this.down,
            intersection: data.intersection,
            mode: 'byzantine',
            failed: node_set_setOf(fbas.size),
        };
        for (const entry of dom_all(section, '.roster [data-node]'))
            this.names[nodeOf(entry)] = one(entry, '.name').textContent;
        this.standingSides = ['A', 'B'].map((side) => dom_all(section, `.roster [data-side="${side}"]`).map(nodeOf));
    }
    start() {
        for (const element of dom_all(this.section, '[hidden]'))
            element.hidden = false;
        for (const input of dom_all(this.section, 'input'))
            input.disabled = false;
        this.section.classList.add('live');
        this.section.addEventListener('click', ({ target }) => this.clicked(target));
        this.section.addEventListener('change', ({ target }) => this.changed(target));
        this.update();
    }
    clicked(target) {
        const scenario = target.closest('[data-scenario]')?.dataset.scenario;
        if (scenario) {
            this.load(JSON.parse(scenario));
            const view = one(this.section, '.what-if');
            view.focus({ preventScroll: true });
            view.scrollIntoView();
        }
        else if (target.closest('[data-reset]'))
            this.load({ mode: this.question.mode, failed: [] });
        else if (target.closest('.graph .group'))
            this.toggle(target);
    }
    changed(input) {
        if (input.matches('[data-all-up]'))
            this.countAsUp(input.checked);
        else if (input.type === 'checkbox')
            return this.toggle(input);
        else
            this.question.mode = input.value;
        this.sides = undefined;
        this.update();
    }
    /** Fails the node or the group that the element is in, or restores it if all of it had failed. */
    toggle(element) {
        const { failed } = this.question;
        const nodes = element.closest('[data-node]') ? [nodeOf(element)] : nodesIn(element.closest('.group'));
        const value = nodes.every((node) => failed[node]) ? 0 : 1;
        for (const node of nodes)
            failed[node] = value;
        this.sides = undefined;
        this.update();
    }
    countAsUp(allUp) {
        this.question.down = allUp ? node_set_setOf(this.down.length) : this.down;
    }
    load({ mode, failed, sides, allUp = false }) {
        this.countAsUp(allUp);
        Object.assign(this.question, { mode, failed: node_set_setOf(this.question.fbas.size, failed) });
        this.sides = sides;
        this.update();
    }
    update() {
        clearTimeout(this.pending);
        const quick = answer(this.question, new Deadline(QUICK_SECONDS));
        this.show(quick, quick.timedOut);
        if (!quick.timedOut)
            return;
        this.pending = window.setTimeout(() => this.show(answer(this.question, new Deadline(SEARCH_SECONDS))), PAINT_MS);
    }
    show(found, working = false) {
        const { section, question } = this;
        const states = found.states.slice(0, this.names.length);
        one(section, `input[value="${question.mode}"]`).checked = true;
        for (const box of dom_all(section, '[data-all-up]'))
            box.checked = node_set_isEmpty(question.down);
        for (const element of dom_all(section, '[data-node]'))
            this.showNode(element, states[nodeOf(element)]);
        for (const group of dom_all(section, '.group'))
            this.showGroup(group);
        for (const key of dom_all(section, '[data-count]')) {
            const count = states.filter((state) => state === key.dataset.count).length;
            one(key, 'b').textContent = String(count);
            key.hidden = count === 0;
        }
        const marked = this.sides ? ' A and B mark the two sides.' : '';
        one(section, '.outcome').textContent = working
            ? 'Working out who is intact…'
            : outcomeInWords(question, found, this.names) + marked;
    }
    showNode(element, state) {
        const node = nodeOf(element);
        const side = 'AB'.charAt((this.sides ?? this.standingSides).findIndex((nodes) => nodes.includes(node)));
        element.dataset.state = state;
        one(element, 'use').setAttribute('href', `#icon-${state}`);
        const tag = one(element, '.side');
        tag.dataset.side = side;
        (tag.querySelector('text') ?? tag).textContent = side;
        if (element instanceof SVGElement) {
            one(element, 'title').textContent = `${this.names[node]}: ${STATES[state].label}`;
        }
        else {
            one(element, 'input').checked = state === 'failed';
            one(element, '.state').textContent = STATES[state].label;
        }
    }
    showGroup(group) {
        const failed = nodesIn(group).map((node) => this.question.failed[node]);
        const whole = !failed.includes(0);
        group.classList.toggle('failed', whole);
        const box = group.querySelector('.whole input');
        if (box)
            Object.assign(box, { checked: whole, indeterminate: !whole && failed.includes(1) });
    }
}

;// CONCATENATED MODULE: ./src/report/page/main.ts



// The script of the HTML report. It runs in a browser, so nothing that it imports may need Node.
for (const section of dom_all(document, '.network')) {
    highlightArrows(section);
    const data = section.querySelector('script[type="application/json"]');
    if (data)
        new WhatIfView(section, JSON.parse(data.textContent)).start();
}

