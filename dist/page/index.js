import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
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

;// CONCATENATED MODULE: ./src/fbas/deadline.ts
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

;// CONCATENATED MODULE: ./src/fbas/collections.ts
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


function pack({ nodes, intersection }) {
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

;// CONCATENATED MODULE: ./src/report/plain.ts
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
function plain_shorten(text, length) {
    if (text.length <= length)
        return text;
    return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

;// CONCATENATED MODULE: ./src/config/options-data.ts
// Every top-level option that a stellar-core release has known. `next` is a release after the newest one here.
const NEWEST_RELEASE = '27.1.0';
/** Name, first release, type, and for integers the least and the greatest value. */
const CURRENT = `
ALLOW_LOCALHOST_FOR_TESTING 0.2.2 boolean
ARTIFICIALLY_ACCELERATE_TIME_FOR_TESTING 0.2.1 boolean
ARTIFICIALLY_DELAY_BUCKET_APPLICATION_FOR_TESTING 18.3.0 integer 0 4294967295
ARTIFICIALLY_DELAY_LEDGER_CLOSE_FOR_TESTING 22.2.0 integer 0 4294967295
ARTIFICIALLY_GENERATE_LOAD_FOR_TESTING 0.2.1 boolean
ARTIFICIALLY_REPLAY_WITH_NEWEST_BUCKET_LOGIC_FOR_TESTING 11.3.0 boolean
ARTIFICIALLY_SET_CLOSE_TIME_FOR_TESTING 0.2.1 integer 0 4294967294
ARTIFICIALLY_SET_SURVEY_PHASE_DURATION_FOR_TESTING 21.1.0 integer 0 4294967295
ARTIFICIALLY_SLEEP_MAIN_THREAD_FOR_TESTING 18.4.0 integer 0 4294967295
AUTOMATIC_MAINTENANCE_COUNT 9.2.0 any
AUTOMATIC_MAINTENANCE_PERIOD 9.2.0 any
AUTOMATIC_SELF_CHECK_PERIOD 17.2.0 integer 0 4294967295
BACKFILL_RESTORE_META 23.0.0 boolean
BACKFILL_STELLAR_ASSET_EVENTS 23.0.0 boolean
BACKGROUND_EVICTION_SCAN 22.0.0 any
BACKGROUND_OVERLAY_PROCESSING 22.1.0 boolean
BACKGROUND_TX_SIG_VERIFICATION 25.1.0 boolean
BUCKETLIST_DB_INDEX_CUTOFF 21.0.0 integer 0
BUCKETLIST_DB_INDEX_PAGE_SIZE_EXPONENT 21.0.0 integer 0
BUCKETLIST_DB_MEMORY_FOR_CACHING 22.2.0 integer 0
BUCKETLIST_DB_PERSIST_INDEX 21.0.0 boolean
BUCKET_DIR_PATH 0.2.1 string
CATCHUP_COMPLETE 0.2.1 boolean
CATCHUP_RECENT 0.4.1 integer 0 4294967294
CATCHUP_WAIT_MERGES_TX_APPLY_FOR_TESTING 18.1.0 boolean
COMMANDS 0.2.1 string[]
COMPILATION_THREADS 23.0.0 integer 2 1000
DATABASE 0.2.1 string
DISABLE_SOROBAN_METRICS_FOR_TESTING 24.1.0 boolean
DISABLE_TX_META_FOR_TESTING 27.0.0 boolean
DISABLE_XDR_FSYNC 11.4.0 boolean
EMIT_CLASSIC_EVENTS 23.0.0 boolean
EMIT_LEDGER_CLOSE_META_EXT_V1 20.4.0 boolean
EMIT_SOROBAN_TRANSACTION_META_EXT_V1 20.4.0 boolean
ENABLE_DIAGNOSTICS_FOR_TX_SUBMISSION 20.1.0 boolean
ENABLE_SOROBAN_DIAGNOSTIC_EVENTS 19.9.0 boolean
ENTRY_CACHE_SIZE 10.1.0 integer 0 4294967295
EXCLUDE_TRANSACTIONS_CONTAINING_OPERATION_TYPE 15.1.0 string[]
EXPERIMENTAL_BACKGROUND_TX_SIG_VERIFICATION 22.3.0 any
EXPERIMENTAL_PARALLEL_LEDGER_APPLY 22.2.0 any
EXPERIMENTAL_PARALLEL_TX_SET_DOWNLOAD 27.0.0 boolean
EXPERIMENTAL_TX_BATCH_MAX_SIZE 22.3.0 integer 0
FAILURE_SAFETY 0.2.1 integer -1 2147483646
FILTERED_G_ADDRESSES 25.1.3 string[]
FILTERED_SOROBAN_KEYS_PATH 24.0.0 any
FLOOD_ADVERT_PERIOD_MS 19.4.0 integer 1 2147483647
FLOOD_ARB_TX_BASE_ALLOWANCE 18.2.0 integer -1 2147483647
FLOOD_ARB_TX_DAMPING_FACTOR 18.2.0 number
FLOOD_DEMAND_BACKOFF_DELAY_MS 19.4.0 integer 1 2147483647
FLOOD_DEMAND_PERIOD_MS 19.4.0 integer 1 2147483647
FLOOD_OP_RATE_PER_LEDGER 15.2.0 number
FLOOD_SOROBAN_RATE_PER_LEDGER 19.12.0 number
FLOOD_SOROBAN_TX_PERIOD_MS 19.12.0 integer 1 2147483647
FLOOD_TX_PERIOD_MS 15.2.0 integer 1 2147483647
FLOW_CONTROL_SEND_MORE_BATCH_SIZE 18.4.0 integer 1 4294967295
FLOW_CONTROL_SEND_MORE_BATCH_SIZE_BYTES 19.11.0 integer 0 4294967295
FORCE_OLD_STYLE_LEADER_ELECTION 22.0.0 boolean
FORCE_OLD_STYLE_PREPARE_START_TRIGGER_TIMER next boolean
GENESIS_TEST_ACCOUNT_COUNT 22.3.0 integer 0 4294967295
HALT_ON_INTERNAL_TRANSACTION_ERROR 18.4.0 boolean
HISTOGRAM_WINDOW_SIZE 18.3.0 integer 1 4294967295
HISTORY 0.2.1 table
HOME_DOMAINS 11.2.0 table[]
HTTP_MAX_CLIENT 0.5.0 integer 0 65535
HTTP_PORT 0.2.1 integer 0 65535
HTTP_QUERY_PORT 22.0.0 integer 0 65535
INVARIANT_CHECKS 0.6.4 string[]
INVARIANT_EXTRA_CHECKS 24.1.0 boolean
KNOWN_PEERS 0.2.1 string[]
LOADGEN_BYTE_COUNT_DISTRIBUTION_FOR_TESTING 24.1.0 integer[] 0 4294967295
LOADGEN_BYTE_COUNT_FOR_TESTING 24.1.0 integer[] 0 4294967295
LOADGEN_INSTRUCTIONS_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_INSTRUCTIONS_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_IO_KILOBYTES_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_IO_KILOBYTES_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_MEASURE_TX_E2E_LATENCY_FOR_TESTING next boolean
LOADGEN_NUM_DATA_ENTRIES_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_NUM_DATA_ENTRIES_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_PREGENERATED_TRANSACTIONS_FILE 22.3.0 string
LOADGEN_TX_SIZE_BYTES_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_TX_SIZE_BYTES_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_WASM_BYTES_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_WASM_BYTES_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOG_COLOR 15.2.0 boolean
LOG_FILE_PATH 0.2.1 string
MANUAL_CLOSE 0.2.1 boolean
MAXIMUM_LEDGER_CLOSETIME_DRIFT 11.1.0 integer 0
MAX_ADDITIONAL_PEER_CONNECTIONS 9.1.0 integer -1 65535
MAX_BATCH_WRITE_BYTES 12.4.0 integer 1 2147483647
MAX_BATCH_WRITE_COUNT 12.4.0 integer 1 2147483647
MAX_CONCURRENT_SUBPROCESSES 0.2.1 integer 1
MAX_DEX_TX_OPERATIONS_IN_TX_SET 19.7.0 integer 0 4294967295
MAX_PENDING_CONNECTIONS 9.0.0 integer 1 65535
MAX_SLOTS_TO_REMEMBER 12.3.0 integer 0 4294967295
METADATA_DEBUG_LEDGERS 17.2.0 integer 0 4294967295
METADATA_OUTPUT_STREAM 12.3.0 string
NETWORK_PASSPHRASE 0.2.1 string
NODE_HOME_DOMAIN 11.2.0 string
NODE_IS_VALIDATOR 0.2.1 boolean
NODE_NAMES 0.2.1 string[]
NODE_SEED 0.2.1 string
NTP_DRIFT_CHECK_SERVER 27.1.0 string
OUTBOUND_TX_QUEUE_BYTE_LIMIT 19.11.0 integer 1 4294967295
OVERRIDE_EVICTION_PARAMS_FOR_TESTING 20.0.0 boolean
PARALLEL_LEDGER_APPLY 25.1.0 boolean
PATH_TO_PROTOCOL_23_CORRUPTION_FILE 24.0.0 string
PEER_AUTHENTICATION_TIMEOUT 9.0.0 integer 1 65535
PEER_FLOOD_READING_CAPACITY 18.4.0 integer 1 4294967295
PEER_FLOOD_READING_CAPACITY_BYTES 19.11.0 integer 0 4294967295
PEER_PORT 0.2.1 integer 1 65535
PEER_READING_CAPACITY 18.4.0 integer 1 4294967295
PEER_STRAGGLER_TIMEOUT 10.3.0 integer 1 65535
PEER_TIMEOUT 9.0.0 integer 1 65535
PEER_TOTAL_READING_CAPACITY_BYTES next integer 1 4294967295
PREFERRED_PEERS 0.2.1 string[]
PREFERRED_PEERS_ONLY 0.2.1 boolean
PREFERRED_PEER_KEYS 0.2.1 string[]
PREFETCH_BATCH_SIZE 11.0.0 integer 0 4294967295
PUBLIC_HTTP_PORT 0.2.1 boolean
PUBLISH_TO_ARCHIVE_DELAY 20.0.0 integer 0 4294967295
QUERY_SNAPSHOT_LEDGERS 22.0.0 integer 0 4294967295
QUERY_THREAD_POOL_SIZE 22.0.0 integer 1 1000
QUORUM_INTERSECTION_CHECKER 11.2.0 boolean
QUORUM_INTERSECTION_CHECKER_MEMORY_LIMIT_BYTES 23.0.0 integer 1024
QUORUM_INTERSECTION_CHECKER_TIME_LIMIT_MS 23.0.0 integer 1
QUORUM_SET 0.2.1 table
RUN_STANDALONE 0.2.1 boolean
STATE_SNAPSHOT_INVARIANT_LEDGER_FREQUENCY 25.0.0 integer 1 4294967295
SURVEYOR_KEYS 12.3.0 string[]
TARGET_PEER_CONNECTIONS 0.2.1 integer 1 65535
TESTING_EVICTION_SCAN_SIZE 20.0.0 integer 0 4294967295
TESTING_MAX_ENTRIES_TO_ARCHIVE 20.0.0 integer 0 4294967295
TESTING_MINIMUM_PERSISTENT_ENTRY_LIFETIME 20.0.0 integer 10 4294967295
TESTING_SOROBAN_HIGH_LIMIT_OVERRIDE 20.0.0 boolean
TESTING_STARTING_EVICTION_SCAN_LEVEL 20.0.0 integer 1 10
TX_SET_DOWNLOAD_TIMEOUT 27.0.0 integer 1 2147483647
UNSAFE_QUORUM 0.2.1 boolean
UPDATE_SOROBAN_COSTS_DURING_PROTOCOL_UPGRADE_FOR_TESTING 22.2.0 boolean
USE_QUORUM_INTERSECTION_CHECKER_V2 23.0.0 boolean
VALIDATORS 11.2.0 table[]
WORKER_THREADS 11.0.0 integer 2 1000
`;
/** Name and first release. */
const TEST_BUILD = `
ALLOW_PRIVATE_ADDRESSES_FOR_TESTING next
APPLY_LOAD_BATCH_SAC_COUNT 24.1.0
APPLY_LOAD_BL_BATCH_SIZE 22.2.0
APPLY_LOAD_BL_LAST_BATCH_LEDGERS 22.2.0
APPLY_LOAD_BL_LAST_BATCH_SIZE 22.2.0
APPLY_LOAD_BL_SIMULATED_LEDGERS 22.2.0
APPLY_LOAD_BL_WRITE_FREQUENCY 22.2.0
APPLY_LOAD_CLASSIC_TXS_PER_LEDGER 25.0.0
APPLY_LOAD_EVENT_COUNT 25.0.0
APPLY_LOAD_EVENT_COUNT_DISTRIBUTION 25.0.0
APPLY_LOAD_LEDGER_MAX_DEPENDENT_TX_CLUSTERS 23.0.0
APPLY_LOAD_LEDGER_MAX_DISK_READ_BYTES 25.0.0
APPLY_LOAD_LEDGER_MAX_DISK_READ_LEDGER_ENTRIES 25.0.0
APPLY_LOAD_LEDGER_MAX_INSTRUCTIONS 22.2.0
APPLY_LOAD_LEDGER_MAX_WRITE_BYTES 22.2.0
APPLY_LOAD_LEDGER_MAX_WRITE_LEDGER_ENTRIES 22.2.0
APPLY_LOAD_MAX_CONTRACT_EVENT_SIZE_BYTES 22.2.0
APPLY_LOAD_MAX_LEDGER_TX_SIZE_BYTES 22.2.0
APPLY_LOAD_MAX_SAC_TPS_MAX_TPS 24.1.0
APPLY_LOAD_MAX_SAC_TPS_MIN_TPS 24.1.0
APPLY_LOAD_MAX_SOROBAN_TX_COUNT 25.0.0
APPLY_LOAD_MAX_TX_SIZE_BYTES 22.2.0
APPLY_LOAD_MODE 27.0.0
APPLY_LOAD_MODEL_TX 27.0.0
APPLY_LOAD_NUM_LEDGERS 23.0.1
APPLY_LOAD_TARGET_CLOSE_TIME_MS 25.1.0
APPLY_LOAD_TIME_WRITES 24.1.0
APPLY_LOAD_TX_MAX_DISK_READ_BYTES 25.0.0
APPLY_LOAD_TX_MAX_DISK_READ_LEDGER_ENTRIES 25.0.0
APPLY_LOAD_TX_MAX_FOOTPRINT_SIZE 25.0.0
APPLY_LOAD_TX_MAX_INSTRUCTIONS 22.2.0
APPLY_LOAD_TX_MAX_WRITE_BYTES 22.2.0
APPLY_LOAD_TX_MAX_WRITE_LEDGER_ENTRIES 22.2.0
ARTIFICIALLY_DELAY_NOMINATION_EMIT_FOR_TESTING 27.1.0
ARTIFICIALLY_SET_SYSTEM_CLOCK_OFFSET_FOR_TESTING 27.1.0
CATCHUP_SKIP_KNOWN_RESULTS_FOR_TESTING 22.1.0
IGNORE_MESSAGE_LIMITS_FOR_TESTING 24.1.0
OP_APPLY_SLEEP_TIME_DURATION_FOR_TESTING 17.1.0
OP_APPLY_SLEEP_TIME_WEIGHT_FOR_TESTING 17.1.0
SKIP_HIGH_CRITICAL_VALIDATOR_CHECKS_FOR_TESTING 22.3.0
SOROBAN_TRANSACTION_QUEUE_SIZE_MULTIPLIER_FOR_TESTING 23.0.0
TESTING_IGNORE_LEDGER_TIME_UPGRADE_BOUNDS 27.0.0
TESTING_MAX_CLASSIC_BYTE_ALLOWANCE 23.0.0
TESTING_MAX_SOROBAN_BYTE_ALLOWANCE 23.0.0
TESTING_NOMINATE_RANDOM_VALUES 27.0.0
TRANSACTION_QUEUE_SIZE_MULTIPLIER_FOR_TESTING 23.0.0
`;
/** Name, first release and last release. */
const REMOVED = `
APPLY_LOAD_DATA_ENTRY_SIZE 25.0.0 26.1.0
APPLY_LOAD_DATA_ENTRY_SIZE_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_EVENT_COUNT_DISTRIBUTION_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_EVENT_COUNT_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_INSTRUCTIONS 25.0.0 26.1.0
APPLY_LOAD_INSTRUCTIONS_DISTRIBUTION 25.0.0 26.1.0
APPLY_LOAD_LEDGER_MAX_READ_BYTES 22.2.0 24.1.0
APPLY_LOAD_LEDGER_MAX_READ_LEDGER_ENTRIES 22.2.0 24.1.0
APPLY_LOAD_MAX_SAC_TPS_TARGET_CLOSE_TIME_MS 24.1.0 25.0.1
APPLY_LOAD_MAX_TX_COUNT 22.2.0 24.1.0
APPLY_LOAD_NUM_ACCOUNTS 23.0.1 24.1.0
APPLY_LOAD_NUM_DISK_READ_ENTRIES 25.0.0 26.1.0
APPLY_LOAD_NUM_DISK_READ_ENTRIES_DISTRIBUTION 25.0.0 26.1.0
APPLY_LOAD_NUM_RO_ENTRIES_DISTRIBUTION_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_NUM_RO_ENTRIES_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_NUM_RW_ENTRIES 25.0.0 26.1.0
APPLY_LOAD_NUM_RW_ENTRIES_DISTRIBUTION 25.0.0 26.1.0
APPLY_LOAD_NUM_RW_ENTRIES_DISTRIBUTION_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_NUM_RW_ENTRIES_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_TX_MAX_READ_BYTES 22.2.0 24.1.0
APPLY_LOAD_TX_MAX_READ_LEDGER_ENTRIES 22.2.0 24.1.0
APPLY_LOAD_TX_SIZE_BYTES 25.0.0 26.1.0
APPLY_LOAD_TX_SIZE_BYTES_DISTRIBUTION 25.0.0 26.1.0
BEST_OFFERS_CACHE_SIZE 10.1.0 15.2.0
DEPRECATED_SQL_LEDGER_STATE 21.0.0 22.4.1
DESIRED_BASE_FEE 0.2.1 9.0.0
DESIRED_BASE_RESERVE 9.0.0 9.0.0
DESIRED_MAX_TX_PER_LEDGER 0.2.1 9.0.0
ENABLE_FLOW_CONTROL_BYTES 19.11.0 21.2.0
ENABLE_OVERLAY_FLOW_CONTROL 18.4.0 19.1.0
ENABLE_PULL_MODE 19.4.0 19.6.0
EXPERIMENTAL_BACKGROUND_EVICTION_SCAN 21.0.0 22.4.1
EXPERIMENTAL_BACKGROUND_OVERLAY_PROCESSING 21.1.0 22.4.1
EXPERIMENTAL_BUCKETLIST_DB 19.6.0 22.4.1
EXPERIMENTAL_BUCKETLIST_DB_INDEX_CUTOFF 19.6.0 22.4.1
EXPERIMENTAL_BUCKETLIST_DB_INDEX_PAGE_SIZE_EXPONENT 19.6.0 22.4.1
EXPERIMENTAL_BUCKETLIST_DB_PERSIST_INDEX 19.9.0 22.4.1
EXPERIMENTAL_PRECAUTION_DELAY_META 17.0.0 22.1.0
EXPERIMENTAL_TRIGGER_TIMER 27.1.0 27.1.0
INVARIANT_CHECK_ACCOUNT_SUBENTRY_COUNT 0.6.2 0.6.3
INVARIANT_CHECK_BALANCE 0.6.2 0.6.3
INVARIANT_CHECK_CACHE_CONSISTENT_WITH_DATABASE 0.6.2 0.6.3
KNOWN_CURSORS 9.2.0 22.1.0
LIMIT_TX_QUEUE_SOURCE_ACCOUNT 19.11.0 19.14.0
LOADGEN_OP_COUNT_DISTRIBUTION_FOR_TESTING 17.4.0 24.0.0
LOADGEN_OP_COUNT_FOR_TESTING 17.4.0 24.0.0
MAINTENANCE_ON_STARTUP 0.6.4 9.1.0
MAX_BATCH_READ_COUNT 12.4.0 15.0.0
MAX_BATCH_READ_PERIOD_MS 12.4.0 15.0.0
MAX_PEER_CONNECTIONS 0.2.1 10.1.0
MINIMUM_IDLE_PERCENT 0.2.1 18.3.0
NTP_SERVER 0.5.1 10.1.0
PARANOID_MODE 0.2.1 0.6.1
PREFERRED_UPGRADE_DATETIME 0.6.1 9.0.0
SUPPORTED_META_VERSION 12.2.0 12.5.0
TMP_DIR_PATH 0.2.1 18.3.0
`;
/** Those of the last releases above that also ended their major version. */
const FINAL_RELEASES = (/* unused pure expression or super */ null && (['12.5.0', '19.14.0', '22.4.1', '24.1.0', '26.1.0', '27.1.0']));

;// CONCATENATED MODULE: ./src/config/options-table.ts

function rows(table, describe) {
    return table
        .trim()
        .split('\n')
        .map((row) => {
        const [name, first, ...columns] = row.split(' ');
        return [name, { ...describe(columns), first: first === 'next' ? undefined : first }];
    });
}
const options_table_OPTIONS = new Map([
    ...rows(CURRENT, ([type, min, max]) => ({
        status: 'current',
        type: type,
        min: min ? Number(min) : undefined,
        max: max ? Number(max) : undefined,
    })),
    ...rows(TEST_BUILD, () => ({ status: 'test-build', type: 'any' })),
    ...rows(REMOVED, ([last]) => ({ status: 'removed', type: 'any', last })),
]);

;// CONCATENATED MODULE: ./src/config/template.ts
/** Stands in the text for a placeholder without a value. It is a Unicode noncharacter. */
const template_HOLE = '\uffff';
const NO_TEMPLATE = { holes: [], blocks: [] };
/** Those of the ordered, disjoint spans that share a character with the given one. */
function overlapping(spans, { start, end }) {
    let [low, high] = [0, spans.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (spans[middle].end <= start)
            low = middle + 1;
        else
            high = middle;
    }
    while (high < spans.length && spans[high].start < end)
        high++;
    return spans.slice(low, high);
}
function isConditional(template, span) {
    return template.blocks.length > 0 && overlapping(template.blocks, span).length > 0;
}
function isTemplated(template, span) {
    return isConditional(template, span) || (template.holes.length > 0 && overlapping(template.holes, span).length > 0);
}

;// CONCATENATED MODULE: ./src/config/allow-list.ts


const NODE_FIELDS = /^(?:VALIDATORS|PUBLIC_KEY|NODE_NAMES|PREFERRED_PEER_KEYS|SURVEYOR_KEYS|FILTERED_G_ADDRESSES)$/;
const WORD_FIELDS = /^(?:NAME|(?:NODE_)?HOME_DOMAIN|QUALITY|ADDRESS|NETWORK_PASSPHRASE|(?:KNOWN|PREFERRED)_PEERS|KNOWN_CURSORS)$/;
const TABLE_FIELDS = /^(?:QUORUM_SET|HOME_DOMAINS|THRESHOLD\w*)$/;
// A placeholder with a default or a literal in it may hold a secret.
const PLACEHOLDER = /\$\{\w{1,100}\}|__[A-Z0-9_]{1,100}__|REPLACE_WITH_\w{1,100}|\{[{%](?:[\w .$|(),:-]|"[A-Z_]{1,60}"){1,200}[%}]\}/g;
// From here on, each character of a placeholder is a HOLE.
const NAME = String.raw `[\p{L}\p{N}_.\uffff-]{1,200}`;
const SHOWN = {
    nodes: new RegExp(String.raw `^ *(?:G[A-Z0-9]{40,60}|[$@]${NAME}|\uffff+)(?:[ \t]+${NAME})? *$`, 'u'),
    words: /^(?:[\p{L}\p{N} _.,;()\uffff-]|:\d){0,200}$/u,
    numbers: /^(?:[+-]?\d[\d_.]{0,24}%?|true|false|yes|no|\uffff+)$/i,
    nothing: /^(?:true|false)$/,
};
const HEADER = /^[ \t]*\[\[? ?(?:QUORUM_?SET|HISTORY|VALIDATOR|HOME_DOMAIN)[\p{L}\p{N}_.$ "\uffff-]*\]{0,2}/iu;
const OTHER_HEADER = /^[ \t]*\[\[?[A-Z_]{1,40}\]\]?[ \t]*$/;
const ASSIGNMENT = /^[ \t]*("?)(?<key>[\w.-]{1,80})\1[ \t]*=[ \t]*/;
const YAML_KEY = /^[ \t]*(?:- )?[\w./-]{1,80}:(?: +[|>][+-]?\d?[ \t]*$|(?= |$))|^---$/;
const TAGS_ONLY = /^[ \t\uffff]*$/;
const TOKEN = /[ \t]+|#.*|"""|'''|"(?:[^"\\]|\\.){0,2000}"|'[^']*'|["'].*|[[\]{},=]|[^ \t"'#[\]{},=]+/sy;
const stars = (text) => '*'.repeat(text.length);
function policyOf(key) {
    const name = key.slice(key.lastIndexOf('.') + 1).toUpperCase();
    if (NODE_FIELDS.test(name))
        return 'nodes';
    if (WORD_FIELDS.test(name))
        return 'words';
    const type = OPTIONS.get(name)?.type;
    const isNumeric = type === 'boolean' || type === 'integer' || type === 'number' || type === 'integer[]';
    return isNumeric || TABLE_FIELDS.test(name) ? 'numbers' : 'nothing';
}
class Masker {
    policy = 'nothing';
    openBrackets = 0;
    /** The quotes that will end the multi-line string we are in. */
    closer;
    line(line) {
        if (this.closer)
            return this.value(line);
        if (TAGS_ONLY.test(line))
            return line;
        const assignment = ASSIGNMENT.exec(line);
        const key = assignment?.groups?.key;
        const start = assignment ?? HEADER.exec(line) ?? OTHER_HEADER.exec(line) ?? YAML_KEY.exec(line);
        if (start || this.openBrackets <= 0) {
            this.policy = key ? policyOf(key) : 'nothing';
            this.openBrackets = 0;
        }
        if (!start)
            return this.value(line);
        const rest = line.slice(start[0].length);
        // The tail of a wrapped password can pass for a key, but a TOML value does not follow it.
        const isDoubtful = key && !/^[A-Z_]+$/.test(key) && !/^(?:["'[{\d]|true|false)/.test(rest);
        return (isDoubtful ? start[0].replace(/\S/g, '*') : start[0]) + this.value(rest);
    }
    value(text) {
        let result = '';
        let previous = '';
        while (result.length < text.length) {
            if (this.closer) {
                result += this.multiLineString(text, result.length, this.closer);
                continue;
            }
            TOKEN.lastIndex = result.length;
            const token = TOKEN.exec(text)?.[0] ?? text.slice(result.length);
            const isField = /^[{,]$/.test(previous) && /^ ?=/.test(text.slice(TOKEN.lastIndex, TOKEN.lastIndex + 2));
            result += isField && this.openBrackets > 0 ? this.field(token) : this.token(token);
            if (token.trim())
                previous = token;
        }
        return result;
    }
    multiLineString(text, start, closer) {
        let end = start;
        while (end < text.length && !text.startsWith(closer, end))
            end += text[end] === '\\' && closer === '"""' ? 2 : 1;
        if (end >= text.length)
            return stars(text.slice(start));
        this.closer = undefined;
        return stars(text.slice(start, end)) + closer;
    }
    /** A key in an inline table. */
    field(key) {
        this.policy = policyOf(key);
        return this.policy !== 'nothing' || /^(?:HISTORY|get|put|mkdir)$/.test(key) ? key : stars(key);
    }
    token(token) {
        if (token.startsWith('#'))
            return ' '.repeat(token.length);
        if (token === '"""' || token === "'''")
            return (this.closer = token);
        if (token === '[' || token === '{')
            this.openBrackets++;
        if (token === ']' || token === '}')
            this.openBrackets--;
        if (/^(?:[ \t]+|[[\]{},=])$/.test(token))
            return token;
        const quote = /^["']/.test(token) && token.length > 1 && token.endsWith(token[0]) ? token[0] : '';
        const content = quote ? token.slice(1, -1) : token;
        // A bare word in a list may be anything that follows a list left open.
        const isStray = !quote && this.policy === 'words' && this.openBrackets > 0;
        const isShown = !isStray && SHOWN[this.policy].test(content);
        // What follows a whole value is not understood.
        if (this.openBrackets <= 0)
            this.policy = 'nothing';
        return isShown ? token : quote + stars(content) + quote;
    }
}
function allow_list_maskByAllowList(text) {
    const masker = new Masker();
    return text.replace(/[^\r\n]+/g, (line) => {
        const masked = masker.line(line.replace(PLACEHOLDER, (placeholder) => HOLE.repeat(placeholder.length)));
        return masked.replace(/\uffff+/g, (holes, at) => line.slice(at, at + holes.length));
    });
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./src/config/memoize.ts
const CAPACITY = 20_000;
/** Sibling configs repeat the same keys and values. The cache starts afresh when it is full. */
function memoize(compute) {
    const cache = new Map();
    return (text) => {
        const known = cache.get(text);
        if (known !== undefined || cache.has(text))
            return known;
        if (cache.size >= CAPACITY)
            cache.clear();
        const result = compute(text);
        cache.set(text, result);
        return result;
    };
}
/** One copy of a key, name or domain for all the configs that list it, which also makes it quick to compare. */
const intern = memoize((text) => text);

;// CONCATENATED MODULE: ./src/config/strkey.ts


const strkey_STRKEY_LENGTH = 56;
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const PUBLIC_KEY_VERSION = 6 << 3;
const SEED_VERSION = 18 << 3;
const PKCS8_ED25519_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');
const CRC_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 8;
    for (let bit = 0; bit < 8; bit++)
        crc = (crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0);
    return crc;
});
/** CRC16-XModem of the version byte and the 32 bytes after it. */
function checksum(bytes) {
    let crc = 0;
    for (let i = 0; i < 33; i++)
        crc = ((crc << 8) & 0xffff) ^ CRC_TABLE[(crc >> 8) ^ bytes[i]];
    return crc;
}
/** The version byte, the 32 bytes of the key and the checksum, if all are in order. */
function decode(text, version) {
    if (!/^[A-Z2-7]{56}$/.test(text))
        return undefined;
    const bytes = new Uint8Array(35);
    let pending = 0;
    let bits = 0;
    let length = 0;
    for (let i = 0; i < strkey_STRKEY_LENGTH; i++) {
        const code = text.charCodeAt(i);
        pending = (pending << 5) | (code >= 65 ? code - 65 : code - 24);
        bits += 5;
        if (bits >= 8) {
            bits -= 8;
            bytes[length++] = pending >> bits;
        }
    }
    return bytes[0] === version && checksum(bytes) === (bytes[33] | (bytes[34] << 8)) ? bytes : undefined;
}
function encodePublicKey(key) {
    const bytes = Buffer.from([PUBLIC_KEY_VERSION, ...key, 0, 0]);
    bytes.writeUInt16LE(checksum(bytes), 33);
    const number = BigInt(`0x${bytes.toString('hex')}`);
    return Array.from(number.toString(32), (digit) => ALPHABET[parseInt(digit, 32)]).join('');
}
const hasPublicKeyChecksum = memoize((text) => decode(text, PUBLIC_KEY_VERSION) !== undefined);
function strkey_isPublicKey(text) {
    return text.length === strkey_STRKEY_LENGTH && hasPublicKeyChecksum(text);
}
function strkey_isSeed(text) {
    return decode(text, SEED_VERSION) !== undefined;
}
/** Undefined if the text is not a valid seed. */
const strkey_publicKeyOfSeed = memoize((text) => {
    const bytes = decode(text, SEED_VERSION);
    if (!bytes)
        return undefined;
    return encodePublicKey(Buffer.from(publicHalf(Buffer.from(bytes.subarray(1, 33))), 'base64url'));
});
// DER takes several times as long to read as JWK. But JWK asks for the public half, so it serves only where Node works
// that out anew instead of checking or keeping it.
function publicHalf(seed) {
    const derive = (key) => (0,external_node_crypto_namespaceObject.createPublicKey)((0,external_node_crypto_namespaceObject.createPrivateKey)(key)).export({ format: 'jwk' }).x;
    const blank = Buffer.alloc(32).toString('base64url');
    try {
        const half = derive({
            format: 'jwk',
            key: { kty: 'OKP', crv: 'Ed25519', d: seed.toString('base64url'), x: blank },
        });
        if (half && half !== blank)
            return half;
    }
    catch {
        // DER always works.
    }
    return derive({ format: 'der', type: 'pkcs8', key: Buffer.concat([PKCS8_ED25519_PREFIX, seed]) });
}
/** Orders keys by their bytes, as stellar-core does. In text order the digits would come first. */
function compareKeys(a, b) {
    let i = 0;
    while (i < strkey_STRKEY_LENGTH - 1 && a[i] === b[i])
        i++;
    return ALPHABET.indexOf(a[i]) - ALPHABET.indexOf(b[i]);
}

;// CONCATENATED MODULE: ./src/config/secrets.ts


const REDACTED = '[redacted]';
/** Deriving a key is slow, and a file with more seeds than this has made its point. */
const MAX_SEEDS = 1000;
/** The valid seeds in a text, wherever they stand, each with its public key. */
function findSeeds(text) {
    const seeds = [];
    const candidates = /S[A-D][A-Z2-7]{54}/g;
    for (let match = candidates.exec(text); match && seeds.length < MAX_SEEDS; match = candidates.exec(text)) {
        const key = isSeed(match[0]) ? publicKeyOfSeed(match[0]) : undefined;
        if (key)
            seeds.push({ span: { start: match.index, end: candidates.lastIndex }, key });
        else
            candidates.lastIndex = match.index + 1;
    }
    return seeds;
}
// Starting at a capital leaves the end of a JSON or terminal escape alone.
const LONG_WORD = /\\u[0-9a-fA-F]{4}|[A-Z][A-Za-z0-9]{11,}|s[a-d][a-z2-7]{54}[A-Za-z0-9]*/g;
/** A name in capitals has twice the vowels of base32 and fewer digits. The length keeps most of any seed out. */
function readsAsName(word) {
    if (word.length > 30 || !/^[A-Z]+\d*[A-Z]*$/.test(word) || /[^AEIOUY]{5}/.test(word))
        return false;
    return word.replace(/[^AEIOUY]/g, '').length >= 0.3 * word.length;
}
/** Whether a word may be a seed, or enough of one to matter. */
function resemblesSeed(word) {
    // A mistyped public key is no secret, unless the slip was to start a seed with G.
    if (/^G[A-D][A-Z0-9]{48,54}$/.test(word))
        return isSeed(`S${word.slice(1)}`);
    if (/^[0-9A-F]*$/.test(word) || readsAsName(word))
        return false;
    if (/S[A-D][A-Z2-7]{18}|[A-Z2-7]{24}|^s[a-d][a-z2-7]{54}/.test(word))
        return true;
    // Digits among the letters tell the start of a seed from a name in capitals.
    if (/^S[A-D][A-Z2-7]{10,17}$/.test(word))
        return /[2-7][A-Z]/.test(word);
    return word.length >= 40 && word.replace(/[^a-z]/g, '').length < word.length / 8;
}
/** Replaces whatever resembles a seed, and keeps valid public keys even where they touch one. */
function replaceSeeds(text, replace) {
    const clean = (part) => (resemblesSeed(part) ? replace(part) : part);
    const cleanWord = (word) => {
        let result = '';
        let done = 0;
        for (let at = word.indexOf('G'); at >= 0 && at + STRKEY_LENGTH <= word.length; at = word.indexOf('G', at + 1)) {
            const key = word.slice(at, at + STRKEY_LENGTH);
            if (at < done || key[1] > 'D' || !isPublicKey(key))
                continue;
            result += clean(word.slice(done, at)) + key;
            done = at + STRKEY_LENGTH;
        }
        return result + clean(word.slice(done));
    };
    // A report can be megabytes of public keys, and is copied only if there is something to take out.
    let result = '';
    let done = 0;
    for (const { 0: word, index } of text.matchAll(LONG_WORD)) {
        const cleaned = word.startsWith('\\') || isPublicKey(word) ? word : cleanWord(word);
        if (cleaned === word)
            continue;
        result += text.slice(done, index) + cleaned;
        done = index + word.length;
    }
    return result + text.slice(done);
}
// No pattern takes a quote, an angle bracket or half an escape that belongs to the JSON or HTML around it.
const PLAIN = String.raw `[^\s"'<>\\\x1b]`;
const ESCAPED = String.raw `\\[^\sbfnrtu<>]`;
const BARE = `(?:${PLAIN}|${ESCAPED})${PLAIN}*(?:${ESCAPED}${PLAIN}*){0,100}`;
const QUOTED = [
    String.raw `'[^'"<>\\\n]{0,500}'`,
    String.raw `\\"[^"<>\\\n]{0,500}\\"`,
    String.raw `"[^\s"<>\\,:}\]/][^"<>\\\n]{0,500}"`,
    String.raw `&(?:quot|#39|#x27);[^"<>\\\n&]{0,500}&(?:quot|#39|#x27);`,
].join('|');
const SECRET_NAME = 'password|passwd|pwd|secret(?:_access)?_key|_secret|_token|api_?key';
const CREDENTIALS = [
    new RegExp(String.raw `((?:${SECRET_NAME}) ?= ?)(?:(?:${QUOTED})(?:${BARE})?|'?${BARE})`, 'gi'),
    new RegExp(String.raw `((?:[?&]|&amp;)(?:token|sig|signature|x-amz-signature|secret|key)=)${BARE}`, 'gi'),
    new RegExp(String.raw `(--password |authorization: (?:bearer|basic|token) )${BARE}`, 'gi'),
    new RegExp(String.raw `( (?:-u|--user) [\w.@-]{1,100}:)${BARE}`, 'g'),
    /(:\/\/)(?:[^\s"<>\\/]{1,500}|[\w.-]{1,100}:(?!\d+\/)[^\s"<>\\@]{1,200})(?=@)/g,
    /()(?:gh[pousr]_[A-Za-z0-9]{30,}|github_pat_\w{30,}|\bAKIA[A-Z0-9]{16}\b)/g,
];
/** Removes seeds and credentials from output of any format. */
function secrets_redact(text) {
    let result = replaceSeeds(text, () => REDACTED);
    for (const pattern of CREDENTIALS)
        result = result.replace(pattern, `$1${REDACTED}`);
    return result;
}
/** The text with every position kept, and nothing in it but what is known to be harmless. */
function maskSource(text) {
    return replaceSeeds(maskByAllowList(text), (secret) => '*'.repeat(secret.length));
}

;// CONCATENATED MODULE: ./src/config/wording.ts


const MAX_SHOWN = 72;
/** A name from the file, made fit for a message. */
function shown(name) {
    const safe = redact(name.slice(0, 1000))
        .replaceAll(HOLE, '…')
        .replace(/[\p{Cc}\p{Cf}]|[^\S ]/gu, '?');
    return safe.length > MAX_SHOWN ? `${safe.slice(0, MAX_SHOWN)}…` : safe || '""';
}
function count(number, one, many = `${one}s`) {
    return `${number} ${number === 1 ? one : many}`;
}
/** "a, b and c", cut short where there are many, but never to say "and 1 more". */
function listed(items, limit = 6) {
    const parts = items.length > limit + 1 ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
    return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
}
const KIND_NAMES = {
    string: 'a string',
    integer: 'a whole number',
    float: 'a decimal number',
    boolean: 'a boolean',
    date: 'a date',
    array: 'a list',
    table: 'a table',
    tables: 'a list of tables',
    open: 'a placeholder',
    broken: 'unreadable',
};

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
/** "3 nodes", "2 to 5 nodes" or "at least 2 nodes". */
function amount({ least, most }, noun) {
    if (least === Infinity)
        return `any number of ${pluralOf(noun)}`;
    if (least === most)
        return plural(least, noun);
    if (least <= 0)
        return most === Infinity ? `unknown ${pluralOf(noun)}` : `at most ${plural(most, noun)}`;
    return most === Infinity ? `at least ${plural(least, noun)}` : `${least} to ${most} ${pluralOf(noun)}`;
}
/** "6 nodes or 3 organizations". */
function amounts(nodes, groups, groupNoun) {
    const unknown = [nodes, groups].every(({ least, most }) => least <= 0 && most === Infinity);
    const text = unknown ? 'unknown' : `${amount(nodes, 'node')} or ${amount(groups, groupNoun)}`;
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

;// CONCATENATED MODULE: ./src/report/page/phrases.ts


const MOST_NAMES = 3;
const phrases_NAME_LENGTH = 30;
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
    offline: {
        label: 'offline',
        meaning: 'Its quorum set is unknown, so it is in no quorum and counts as failed already',
    },
};
/** The outcome in a few sentences, for the eye and for a screen reader. */
function outcomeInWords(question, { states, timedOut }, names) {
    const among = (state) => names.filter((_, node) => states[node] === state);
    const named = (state) => {
        const shown = among(state).map((name) => plain_shorten(name, phrases_NAME_LENGTH));
        return list(shown.sort(), MOST_NAMES);
    };
    const count = (state) => among(state).length;
    const failure = question.mode === 'crash' ? 'crashed' : 'Byzantine';
    const sentences = [
        count('failed') > 0 ? `${plural(count('failed'), 'node')} ${failure}.` : 'Nothing has failed.',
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

;// CONCATENATED MODULE: ./src/fbas/twins.ts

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

;// CONCATENATED MODULE: ./src/fbas/minimum.ts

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

;// CONCATENATED MODULE: ./src/fbas/knapsack.ts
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

;// CONCATENATED MODULE: ./src/fbas/witness.ts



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





function answer({ fbas, intersection, mode, failed }, deadline) {
    const alive = quorums_greatestQuorum(fbas, complement(failed));
    const asked = mode === 'byzantine' && intersection === 'holds';
    const intact = asked ? deadline_inTime(() => intactNodes(fbas, failed, deadline)) : undefined;
    const open = asked || (mode === 'byzantine' && intersection === 'inconclusive');
    const states = fbas.ids.map((_, node) => {
        if (failed[node])
            return 'failed';
        if (fbas.roots[node] === OFFLINE)
            return 'offline';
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
    sides;
    pending;
    constructor(section, data) {
        this.section = section;
        const fbas = unpack(data);
        this.question = { fbas, intersection: data.intersection, mode: 'byzantine', failed: node_set_setOf(fbas.size) };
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
        if (input.type === 'checkbox')
            return this.toggle(input);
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
    load({ mode, failed, sides }) {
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

