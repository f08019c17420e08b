export const id = 199;
export const ids = [199];
export const modules = {

/***/ 6199:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderJinja: () => (/* binding */ renderJinja)
});

// EXTERNAL MODULE: ./src/forms/data/datum.ts
var data_datum = __webpack_require__(6759);
// EXTERNAL MODULE: ./src/forms/data/passage.ts
var data_passage = __webpack_require__(9072);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: ./node_modules/minijinja-js/dist/bundler/minijinja_js_bg.js
var minijinja_js_bg = __webpack_require__(8277);
;// CONCATENATED MODULE: ./src/forms/jinja/engine.ts



// MiniJinja is WebAssembly: it can reach nothing but the functions that it is handed here.
const ENGINE_LIMITS = { steps: 5_000_000, mebibytes: 128, seconds: 20 };
/** The template cannot be rendered at all. `offset` is in its text. */
class RenderError extends Error {
    offset;
    constructor(message, offset = 0) {
        super(message);
        this.offset = offset;
    }
}
let compiled;
/** Only `node:vm` can stop code that is running. */
let timer;
let memory;
/** Runs a program for its calls to `functions`. `deadline` is in the terms of `performance.now`. */
function execute(program, context, extensions, deadline) {
    if (!memory)
        start();
    const environment = new minijinja_js_bg.Environment();
    environment.enablePyCompat();
    environment.undefinedBehavior = 'chainable';
    environment.debug = false;
    environment.fuel = ENGINE_LIMITS.steps;
    // A report must come out the same each time, and `debug` prints every secret.
    for (const name of ['debug', 'now', 'randrange', 'lipsum'])
        environment.removeGlobal(name);
    for (const [name, call] of Object.entries(extensions.functions))
        environment.addGlobal(name, call);
    for (const [name, call] of Object.entries(extensions.filters))
        environment.addFilter(name, call);
    for (const [name, call] of Object.entries(extensions.tests))
        environment.addTest(name, call);
    let fault;
    try {
        // One step can take long, as in a regular expression, so the clock is watched too.
        const timeout = Math.max(1, Math.ceil(deadline - performance.now()));
        timer ??= (0,external_node_vm_.createContext)();
        timer.render = () => environment.renderStr(program, context);
        (0,external_node_vm_.runInContext)('render()', timer, { timeout });
    }
    catch (error) {
        const { name, message, code } = error;
        if (code || name !== 'Error') {
            abandon(environment);
            const limit = code ? `${ENGINE_LIMITS.seconds} seconds` : `${ENGINE_LIMITS.mebibytes} MiB of memory`;
            throw new RenderError(`it takes more than ${limit}`);
        }
        const [, kind, detail = '', line = 0] = /^([^:(]*)(?:: (.*?))?(?: ?\(in <string>:(\d+)\))?$/m.exec(message) ?? [];
        fault = { kind: kind?.trim() ?? 'error', detail, line: Number(line) };
    }
    environment.free();
    if (fault?.kind === 'engine ran out of fuel')
        throw new RenderError(`it takes more than ${ENGINE_LIMITS.steps} steps`);
    return fault;
}
function start() {
    // The bundler copies the file, and points this at the copy.
    const file = new URL(/* asset import */ __webpack_require__(6819), __webpack_require__.b);
    compiled ??= new WebAssembly.Module(withMemoryLimit((0,external_node_fs_.readFileSync)(file), ENGINE_LIMITS.mebibytes * 16));
    const { exports } = new WebAssembly.Instance(compiled, { './minijinja_js_bg.js': { ...minijinja_js_bg } });
    minijinja_js_bg.__wbg_set_wasm(exports);
    memory = exports.memory;
}
/** An engine that was stopped halfway cannot be used again. */
function abandon(environment) {
    environment.__destroy_into_raw();
    // This detaches the views that the bindings keep of it.
    memory?.grow(0);
    memory = undefined;
}
/** The module with a maximum in its memory section, which is the only way to give it one. Pages are 64 KiB. */
function withMemoryLimit(module, pages) {
    const MEMORY_SECTION = 5;
    let at = 8;
    for (;;) {
        const start = at;
        let size = 0;
        for (let shift = 0; shift === 0 || module[at] & 0x80; shift += 7)
            size |= (module[++at] & 0x7f) << shift;
        const body = at + 1;
        at = body + size;
        if (module[start] !== MEMORY_SECTION)
            continue;
        // One memory, the flag for a maximum, the minimum as it was, and the maximum in two bytes of LEB128.
        const limits = [1, 1, ...module.subarray(body + 2, at), (pages & 0x7f) | 0x80, pages >> 7];
        const section = Uint8Array.of(MEMORY_SECTION, limits.length, ...limits);
        return Buffer.concat([module.subarray(0, start), section, module.subarray(at)]);
    }
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/forms/jinja/inventory.ts

const MAX_GROUPS = 1000;
/** Ansible's inventory: which hosts are in which group, and the variables that it gives them. */
class Inventory {
    groups = new Map();
    hosts = new Map();
    members;
    /** A pattern such as `core[1:3]` is not expanded, so the groups are not known. */
    hasPatterns = false;
    static isIni(text) {
        return /^\[[\w:-]+\][ \t]*$/m.test(text);
    }
    static isYaml({ entries }) {
        const isGroup = (datum) => datum.kind === 'mapping' &&
            [...datum.entries].every(([key, { kind }]) => ['hosts', 'children', 'vars'].includes(key) && kind !== 'list');
        const hasHosts = (datum) => ['hosts', 'children'].some((key) => datum.entries.get(key)?.kind === 'mapping');
        return [...entries.values()].every(isGroup) && [...entries.values()].some(hasHosts);
    }
    addYaml(groups) {
        const entriesOf = (datum) => (datum?.kind === 'mapping' ? datum.entries : new Map());
        for (const [name, datum] of entriesOf(groups)) {
            const [group, parts] = [this.group(name), entriesOf(datum)];
            for (const [key, value] of entriesOf(parts.get('vars')))
                group.variables.set(key, value);
            for (const [host, variables] of entriesOf(parts.get('hosts')))
                this.addHost(group, host, entriesOf(variables));
            for (const child of entriesOf(parts.get('children')).keys())
                group.children.push(child);
            this.addYaml(parts.get('children'));
        }
    }
    addIni(passage) {
        let [group, section] = [this.group('ungrouped'), ''];
        for (const { 0: line, index } of passage.text.matchAll(/[^\r\n]+/g)) {
            const word = /^\s*([^\s#;]\S*)/.exec(line)?.[1];
            const header = word && /^\[([\w-]+)(?::(\w+))?\]/.exec(word);
            const pairs = section === 'vars' ? /^\s*(\w+) *= *("[^"]*"|'[^']*'|.*\S)/g : /\s(\w+)=("[^"]*"|'[^']*'|\S+)/g;
            const variables = [...line.matchAll(pairs)].map(({ 0: pair, 1: key, 2: written, index: at }) => {
                const end = index + at + pair.length;
                const value = section !== 'vars' && /^\d+$/.test(written) ? Number(written) : written.replace(/^(["'])(.*)\1$/, '$2');
                const isBoolean = section !== 'vars' && /^(?:True|False)$/.test(written);
                return [
                    key,
                    {
                        kind: 'scalar',
                        value: isBoolean ? written === 'True' : value,
                        passage,
                        span: { start: end - written.length, end },
                    },
                ];
            });
            if (header)
                [group, section] = [this.group(header[1]), header[2] ?? ''];
            else if (!word)
                continue;
            else if (section === 'vars')
                for (const [key, value] of variables)
                    group.variables.set(key, value);
            else if (section === 'children')
                group.children.push(word);
            else
                this.addHost(group, word.replace(/:\d+$/, ''), new Map(variables));
        }
    }
    /** Each group's and host's variables, as one mapping. */
    values() {
        const all = [...[...this.groups.values()].map(({ variables }) => variables), ...this.hosts.values()];
        return all.flatMap((entries) => [...entries.values()].slice(0, 1).map((first) => ({ ...first, kind: 'mapping', entries })));
    }
    hostNames() {
        return [...this.hosts.keys()];
    }
    /** Ansible's `groups`, unless there is no inventory to tell. */
    hostsByGroup() {
        if (this.hosts.size === 0 || this.hasPatterns || this.groups.size > MAX_GROUPS)
            return undefined;
        this.members ??= new Map([...this.groups.keys(), 'all'].map((name) => [name, this.hostsIn(name)]));
        return this.members;
    }
    /** The larger group first, so that a child's variables can be laid over its parent's. */
    groupsOf(host) {
        const groups = [...(this.hostsByGroup() ?? [])].filter(([name, hosts]) => name !== 'all' && hosts.has(host));
        return groups.sort(([, a], [, b]) => b.size - a.size).map(([name]) => name);
    }
    ofGroups(host) {
        return ['all', ...this.groupsOf(host)].flatMap((name) => this.groups.get(name)?.variables ?? []);
    }
    ofHost(host) {
        return this.hosts.get(host) ?? new Map();
    }
    hostsIn(name) {
        if (name === 'all')
            return new Set(this.hosts.keys());
        const reached = new Set([name]);
        for (const each of reached)
            for (const child of this.groups.get(each)?.children ?? [])
                reached.add(child);
        return new Set([...reached].flatMap((each) => this.groups.get(each)?.hosts ?? []));
    }
    group(name) {
        return (0,collections/* remember */.kY)(this.groups, name, () => ({ hosts: [], children: [], variables: new Map() }));
    }
    addHost(group, name, variables) {
        this.hasPatterns ||= name.includes('[');
        group.hosts.push(name);
        const own = (0,collections/* remember */.kY)(this.hosts, name, () => new Map());
        for (const [key, value] of variables)
            own.set(key, value);
    }
}

// EXTERNAL MODULE: ./src/config/template.ts
var config_template = __webpack_require__(9030);
// EXTERNAL MODULE: ./src/support/quote.ts
var quote = __webpack_require__(4767);
// EXTERNAL MODULE: ./src/forms/mapped-text.ts
var mapped_text = __webpack_require__(8610);
// EXTERNAL MODULE: ./src/forms/template/tags.ts
var tags = __webpack_require__(5961);
;// CONCATENATED MODULE: ./src/forms/jinja/syntax.ts


const MAX_TOKENS = 200_000;
const TOKEN = /\s*(?:ansible\.builtin\.)?("[^"\\]*(?:\\.[^"\\]*){0,999}"|'[^'\\]*(?:\\.[^'\\]*){0,999}'|\d+\.\d+|\w+|[=!<>]=|\*\*|\/\/|\S)/sy;
const CLOSERS = { '{{': /\s*([-+]?)\}\}/y, '{%': /\s*([-+]?)%\}/y };
function isName(token) {
    return token !== undefined && /^[A-Za-z_]/.test(token);
}
function isString(token) {
    return /^["']./s.test(token);
}
/** How far a token takes the depth of brackets. */
function nesting(token) {
    return token.length > 1 ? 0 : Number('([{'.includes(token)) - Number(')]}'.includes(token));
}
/** The index of the first such token outside brackets, or -1. */
function outermost(tokens, sought) {
    let depth = 0;
    return tokens.findIndex((token) => (depth += nesting(token)) === 0 && token === sought);
}
/** Tells tags from text and no more: expressions are the engine's to parse. */
function splitTemplate(text) {
    const header = /^#jinja2:.*\r?\n/.exec(text)?.[0] ?? '';
    const trimsBlocks = !/trim_blocks: *["']?false/i.test(header);
    const stripsBlocks = /lstrip_blocks: *["']?true/i.test(header);
    const pieces = [];
    const budget = { tokens: MAX_TOKENS };
    let openers = /(\{[{%#])([-+]?)/g;
    const anyOpener = openers;
    let at = header.length;
    for (let count = 0;; count++) {
        openers.lastIndex = at;
        const opener = openers.exec(text);
        if (count > tags/* MAX_TAGS */.x3)
            throw new RenderError(`it has more than ${tags/* MAX_TAGS */.x3} tags`);
        let before = text.slice(at, opener?.index);
        if (opener?.[2] === '-')
            before = before.trimEnd();
        else if (stripsBlocks && opener && opener[1] !== '{{' && opener[2] !== '+') {
            const line = before.lastIndexOf('\n') + 1;
            if (/^[ \t]*$/.test(before.slice(line)) && text[at + line - 1] === '\n')
                before = before.slice(0, line);
        }
        if (before)
            pieces.push({ kind: 'text', start: at, end: at + before.length, tokens: [] });
        if (!opener)
            return pieces;
        const { tokens, end, sign } = readTag(text, opener, budget);
        const kind = opener[1] === '{{' ? 'output' : tokens.shift();
        openers = kind === 'raw' ? /(\{%)([-+]?)(?=\s{0,99}endraw)/g : anyOpener;
        if (kind && kind !== 'raw' && kind !== 'endraw')
            pieces.push({ kind, start: opener.index, end, tokens });
        const trimmed = sign === '-' ? /\s*/y : /(?:\r\n?|\n)?/y;
        trimmed.lastIndex = at = end;
        if (sign === '-' || (trimsBlocks && kind !== 'output' && sign !== '+'))
            at += trimmed.exec(text)[0].length;
    }
}
function readTag(text, { 0: opener, 1: delimiter, index }, budget) {
    const tokens = [];
    let at = index + opener.length;
    if (delimiter === '{#') {
        const close = text.indexOf('#}', at);
        if (close < 0)
            throw new RenderError('this comment is not closed', index);
        return { tokens, end: close + 2, sign: text[close - 1] };
    }
    const closer = CLOSERS[delimiter];
    for (let depth = 0;; at = TOKEN.lastIndex) {
        closer.lastIndex = TOKEN.lastIndex = at;
        const close = depth === 0 && closer.exec(text);
        if (close)
            return { tokens, end: closer.lastIndex, sign: close[1] };
        const token = TOKEN.exec(text)?.[1];
        if (token === undefined || token === '"' || token === "'" || (depth += nesting(token)) < 0) {
            throw new RenderError('this tag, or a bracket or string in it, is not closed', index);
        }
        if (--budget.tokens < 0)
            throw new RenderError(`its tags have more than ${MAX_TOKENS} tokens`, index);
        tokens.push(token);
    }
}

;// CONCATENATED MODULE: ./src/forms/jinja/expression.ts


const KEYWORDS = /^(?:and|or|not|in|is|if|else|recursive|[Tt]rue|[Ff]alse|[Nn]one)$/;
const ASKS_IF_DEFINED = /^(?:\| (?:default|d)|is (?:not )?(?:un)?defined)(?: |$)/;
const MUTATORS = /^(?:append|extend|insert|pop|remove|clear|sort|reverse|update|setdefault|add)$/;
function isVariable(tokens, at) {
    const [before, token, after] = [tokens[at - 1], tokens[at], tokens[at + 1]];
    const isTest = before === 'is' || (before === 'not' && tokens[at - 2] === 'is');
    return isName(token) && !KEYWORDS.test(token) && !isTest && !/^[.|]$/.test(before) && !/^[(=]$/.test(after);
}
/** It ends before a method or a slice. */
function pathAt(tokens, start) {
    if (!isVariable(tokens, start))
        return undefined;
    const path = { start, end: start + 1 };
    for (;;) {
        let next = path.end + 2;
        if (tokens[path.end] === '[') {
            next = path.end + 1;
            for (let depth = 1; depth > 0; depth += nesting(tokens[next++])) {
                if (tokens[next] === ':' || next - path.end > 100)
                    return path;
            }
        }
        else if (tokens[path.end] !== '.' || next > tokens.length || tokens[next] === '(')
            return path;
        path.last = path.end;
        path.end = next;
    }
}
/** The keys of a path that has no computed subscript. */
function keysOf(tokens, { start, end }) {
    const keys = [tokens[start]];
    for (let at = start + 1; at < end; at += tokens[at] === '.' ? 2 : 3) {
        const key = tokens[at + 1];
        if (tokens[at] === '[' && (isName(key) || tokens[at + 2] !== ']'))
            return undefined;
        keys.push(isString(key) ? key.slice(1, -1) : key);
    }
    return keys;
}
/** The variable that a method in the expression changes, which the engine cannot do. */
function mutatedIn(tokens) {
    for (let at = 0; at < tokens.length; at++) {
        const end = pathAt(tokens, at)?.end;
        if (end !== undefined && tokens[end] === '.' && MUTATORS.test(tokens[end + 1]))
            return tokens[at];
    }
    return undefined;
}
/** For `list.append(x)` and `list.extend(xs)`, what the list becomes. */
function grownList(tokens) {
    const [list, dot, method, ...call] = tokens;
    if (dot !== '.' || outermost(call, ')') !== call.length - 1)
        return undefined;
    const added = method === 'append' ? ['[', ...call, ']'] : method === 'extend' ? call : undefined;
    return added && ['(', list, '+', ...added, ')', '|', 'list'];
}
/** The expression, changed to report each value that it reads and that is not known. */
function watched(written, { piece, kept, macros, given }) {
    const tokens = written.map((token, at) => (kept.has(token) && isVariable(written, at) ? `__kept.${token}` : token));
    const asksIfDefined = (at) => ASKS_IF_DEFINED.test(tokens.slice(at, at + 3).join(' '));
    const parts = [];
    /** For each open parenthesis, the part at which its value starts, if that is to be watched. */
    const open = [];
    for (let at = 0; at < tokens.length; at++) {
        const path = tokens[at] === 'loop' ? undefined : pathAt(tokens, at);
        if (path) {
            const value = tokens.slice(at, path.end).join(' ');
            const name = keysOf(written, path)?.join('.') ?? '';
            const isHidden = `${value} is string and "${config_template/* HOLE */.vs}" in ${value}`;
            const isUnknown = asksIfDefined(path.end) && !given.has(name) ? isHidden : `${value} is undefined or ${isHidden}`;
            parts.push(`(__unknown(${piece}, ${JSON.stringify(name)}, ${value}) if ${isUnknown} else ${value})`);
            at = path.end - 1;
            continue;
        }
        if (tokens[at] === '(') {
            const before = tokens[at - 1] ?? '';
            const isMacro = macros.has(before) && !/^[.|]$/.test(tokens[at - 2]);
            const isGroup = isName(before) ? KEYWORDS.test(before) : nesting(before || ' ') >= 0;
            open.push({ start: parts.length - Number(isMacro), isMacro, isGroup });
        }
        parts.push(tokens[at]);
        const { start, isMacro, isGroup } = (tokens[at] === ')' && open.pop()) || {};
        const end = at;
        // `(nodes | first).key`
        while (isGroup && tokens[at + 1] === '.' && tokens[at + 3] !== '(')
            parts.push(tokens[++at], tokens[++at]);
        if (start === undefined || !(isMacro || (at > end && !asksIfDefined(at + 1))))
            continue;
        parts[start] = `__seen(${piece}, ${parts[start]}`;
        parts.push(`| default("${config_template/* HOLE */.vs}"))`);
    }
    return parts.join(' ');
}
/** In the engine's terms, what it would not take or would take for empty. */
function adapted(written) {
    const tokens = [...written];
    for (let at = tokens.length - 1; at >= 0; at--) {
        const end = pathAt(tokens, at)?.end ?? 0;
        const call = end > 0 && tokens[end] === '.' && tokens[end + 1] === 'get' ? tokens.slice(end + 2, end + 100) : [];
        const close = outermost(call, ')');
        if (close > 0) {
            const args = call.slice(1, close);
            const comma = outermost(args, ',');
            const [key, otherwise] = comma < 0 ? [args, ['none']] : [args.slice(0, comma), args.slice(comma + 1)];
            const value = [...tokens.slice(at, end), '[', ...key, ']', '|', 'default', '(', ...otherwise, ')'];
            tokens.splice(at, end + 3 + close - at, '(', ...value, ')');
        }
        const next = tokens[at] === 'map' ? tokens.slice(at, at + 11).join(' ') : '';
        if (/^map \( attribute = \S+ \)(?! \| (?:select|reject) |.*default)/.test(next)) {
            tokens.splice(at + 5, 0, ',', 'default', '=', `"${config_template/* HOLE */.vs}"`);
        }
    }
    return tokens;
}
/** `a if b` writes nothing when b is false, which is not the same as writing what is undefined. */
function withElse(tokens) {
    const open = [0];
    const result = [];
    const close = () => void (open.pop() > 0 && result.push('else', '""'));
    for (const token of tokens) {
        if (nesting(token) < 0)
            close();
        if (nesting(token) > 0)
            open.push(0);
        open[open.length - 1] += Number(token === 'if') - Number(token === 'else');
        result.push(token);
    }
    close();
    return result;
}

;// CONCATENATED MODULE: ./src/forms/jinja/origins.ts






const PUBLIC_KEY = /(G[A-Z0-9]{50,60})/;
const MAX_CANDIDATES = 2000;
/** Leads what a template wrote back to the line of the variables that holds it, else to the template. */
class Origins {
    template;
    source;
    byText = new Map();
    constructor(template, source, files) {
        this.template = template;
        this.source = source;
        const seen = new Set();
        const index = (datum, key, owner) => {
            if (seen.has(datum))
                return;
            seen.add(datum);
            if (datum.kind === 'list')
                for (const item of datum.items)
                    index(item);
            else if (datum.kind === 'mapping')
                for (const [name, item] of datum.entries)
                    index(item, name, datum);
            else {
                const candidates = (0,collections/* remember */.kY)(this.byText, (0,data_datum/* textOf */.b6)(datum), () => []);
                if (candidates.length < MAX_CANDIDATES)
                    candidates.push({ scalar: datum, key, owner });
            }
        };
        for (const file of files)
            index(file);
    }
    map(output, scope) {
        const mapped = new mapped_text/* MappedText */.D();
        let open;
        for (const written of output) {
            const { kind, start, end } = this.template.pieces[written.piece];
            const origin = { start, end, source: this.source };
            if (written.uncertain !== open) {
                if (open)
                    mapped.tag('', origin, { kind: 'end' });
                if ((open = written.uncertain))
                    mapped.tag('', origin, meaningOf('if', open));
            }
            // Where a line may be added depends on the host, so no text here is a plain copy.
            if (kind === 'text')
                mapped.append(written.text, origin, 'branch');
            else
                this.value(mapped, written, origin, scope);
        }
        return open ? mapped.tag('', { start: 0, end: 0, source: this.source }, { kind: 'end' }) : mapped;
    }
    value(mapped, written, tag, scope) {
        const { text, cause = {} } = written;
        const { scalar, isCertain } = this.find(written, scope) ?? {};
        const origin = scalar ? (0,data_datum/* originOf */.yv)(scalar) : tag;
        if (scalar && !text.includes(config_template/* HOLE */.vs)) {
            const isEditable = isCertain && scalar.style !== undefined && text === (0,data_datum/* textOf */.b6)(scalar);
            return void mapped.append(text, origin, isEditable ? 'value' : 'derived');
        }
        text.split(config_template/* HOLE */.vs).forEach((part, i) => {
            if (i > 0)
                mapped.tag(this.template.text.slice(tag.start, tag.end), origin, meaningOf('value', cause), 'derived');
            // A key is known by its text, whatever filters and macros it has passed.
            part.split(PUBLIC_KEY).forEach((word, j) => {
                const key = j % 2 === 1 ? this.byText.get(word)?.[0].scalar : undefined;
                mapped.append(word, key ? (0,data_datum/* originOf */.yv)(key) : origin, key ? 'derived' : 'stand-in');
            });
        });
    }
    /** The value that an expression starts with, if it is what came out. */
    find({ piece, text, owner }, scope) {
        const { tokens } = this.template.pieces[piece];
        const path = tokens[0] === 'loop' ? undefined : pathAt(tokens, 0);
        if (!path)
            return undefined;
        const [root, ...keys] = keysOf(tokens, path) ?? [];
        if (root && !this.template.locals.has(root)) {
            const step = (datum, key) => datum?.kind === 'mapping'
                ? datum.entries.get(key)
                : datum?.kind === 'list'
                    ? datum.items[Number(key)]
                    : undefined;
            const scalar = keys.reduce(step, scope.datum(root));
            const isAlone = path.end === tokens.length;
            if (scalar?.kind === 'scalar' && (isAlone || text.includes(config_template/* HOLE */.vs) || isSameWord((0,data_datum/* textOf */.b6)(scalar), text))) {
                return { scalar, isCertain: isAlone || tokens[path.end] === '|' };
            }
            if (keys.length === 0)
                return undefined;
        }
        const key = path.last === undefined
            ? undefined
            : keysOf(['', ...tokens.slice(path.last, path.end)], { start: 0, end: 1 + path.end - path.last })?.[1];
        const agrees = ([name, item]) => {
            const other = owner instanceof Map ? owner.get(name) : undefined;
            return (item.kind !== 'scalar' ||
                typeof other !== 'string' ||
                other === item.value ||
                /\{[{%]|^\$ANSIBLE/.test((0,data_datum/* textOf */.b6)(item)));
        };
        const all = this.byText.get(text) ?? [];
        const named = key === undefined ? all : all.filter((candidate) => candidate.key === key);
        const candidates = named.length > 1 ? named.filter((candidate) => [...(candidate.owner?.entries ?? [])].every(agrees)) : named;
        // Without a key, a short text may be equal by chance.
        if (candidates.length === 0 || (key === undefined && text.length < 20))
            return undefined;
        return { scalar: candidates[0].scalar, isCertain: key !== undefined && candidates.length === 1 };
    }
}
function isSameWord(written, text) {
    const plain = (word) => word
        .trim()
        .toLowerCase()
        .replace(/^(?:yes|on)$/, 'true')
        .replace(/^(?:no|off)$/, 'false');
    return plain(written) === plain(text);
}
function meaningOf(kind, cause) {
    return { kind, help: helpFor(cause), variable: cause.variable ? { names: [cause.variable] } : undefined };
}
function helpFor({ variable, unsupported }) {
    if (unsupported)
        return `${unsupported} is not supported here; do without it, or check the rendered file`;
    if (variable?.startsWith('inventory_hostname'))
        return 'give the `templates` entry an `each`, with a file for each host';
    if (/^group(?:s\b|_names)/.test(variable ?? ''))
        return 'list the inventory under `variables` in the `templates` entry';
    const subject = variable ? `\`${(0,quote/* shown */.S)(variable)}\`` : 'a value that this reads';
    return `${subject} is undefined or encrypted; set it in a file that the \`templates\` entry lists under \`variables\``;
}

;// CONCATENATED MODULE: ./src/forms/jinja/program.ts




/** The text of these blocks becomes a value, so it is left to the engine. */
const CAPTURES = ['macro', 'call', 'filter', 'set'];
const BLOCKS = [...CAPTURES, 'if', 'for', 'with', 'block', 'autoescape'];
const UNKNOWN = `"${config_template/* HOLE */.vs}"`;
class Template {
    text;
    pieces;
    /** For each piece that continues or ends a block, the one that starts it. */
    heads = new Map();
    /** Names that the template binds itself. */
    locals = new Set();
    mutated = new Set();
    macros = new Set();
    constructor(text, pieces) {
        this.text = text;
        this.pieces = pieces;
        const open = [];
        pieces.forEach((piece, index) => {
            const { kind, tokens, start } = piece;
            const head = pieces[open.at(-1)]?.kind;
            const continues = (kind === 'elif' && head === 'if') || (kind === 'else' && (head === 'if' || head === 'for'));
            if (continues || kind === `end${head}`)
                this.heads.set(index, continues ? open.at(-1) : open.pop());
            else if (/^(?:end|elif$|else$)/.test(kind))
                throw new RenderError('this tag belongs to no open block', start);
            else if (startsBlock(piece))
                open.push(index);
            for (const name of boundBy(piece))
                this.locals.add(name);
            if (kind === 'macro')
                this.macros.add(tokens[0]);
            const mutated = mutatedIn(tokens);
            if (mutated)
                this.mutated.add(mutated);
        });
        if (open.length > 0)
            throw new RenderError('this block is not closed', pieces[open.at(-1)].start);
    }
    /** The variables that it may read. */
    variables() {
        return [...new Set(this.pieces.flatMap(({ tokens }) => tokens.filter((_, at) => isVariable(tokens, at))))];
    }
    /** The attributes and keys that it may read. */
    attributes() {
        const named = (token, at, tokens) => tokens[at - 1] === '.' ? [token] : isString(token) ? [token.slice(1, -1).split('.')[0]] : [];
        return [...new Set(this.pieces.flatMap(({ tokens }) => tokens.flatMap(named)))];
    }
}
function startsBlock({ kind, tokens }) {
    return BLOCKS.includes(kind) && (kind !== 'set' || outermost(tokens, '=') < 0);
}
/** Where the targets of a `for` or `set` end. */
function targetsEnd({ kind, tokens }) {
    const end = outermost(tokens, kind === 'for' ? 'in' : '=');
    return end < 0 ? tokens.length : end;
}
function boundBy(piece) {
    const { kind, tokens } = piece;
    if (kind === 'for' || kind === 'set')
        return tokens.slice(0, targetsEnd(piece)).filter(isName);
    return ['macro', 'call', 'with'].includes(kind) ? tokens.filter(isName) : [];
}
function compile(template, open, given) {
    const compiler = new Compiler(template, open, given);
    const kept = [...template.mutated].map((name) => `${name}=${name}`);
    const parts = [`{% set __kept = namespace(${kept.join(', ')}) %}`];
    const lines = [0, 0];
    template.pieces.forEach((piece, index) => {
        const part = `{#\n#}${compiler.compile(piece, index)}`;
        parts.push(part);
        for (let at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1))
            lines.push(index);
    });
    return { source: parts.join(''), lines };
}
class Compiler {
    template;
    open;
    given;
    captures = 0;
    uncertain = 0;
    constructor(template, open, given) {
        this.template = template;
        this.open = open;
        this.given = given;
    }
    compile(piece, index) {
        const { kind, tokens } = piece;
        const head = this.template.heads.get(index) ?? index;
        const block = this.template.pieces[head];
        if (CAPTURES.includes(block.kind) && startsBlock(block))
            return this.capture(piece, head);
        if (this.open.has(head) && startsBlock(block))
            return this.uncertainBlock(piece, head);
        if (kind === 'text')
            return `{{ __text(${index}, ${this.captures > 0}) }}`;
        const mutated = mutatedIn(tokens);
        if (mutated)
            return this.mutation(piece, index, mutated);
        const watch = (from) => this.watch(tokens.slice(from), index);
        switch (kind) {
            case 'output':
                return this.open.has(index) ? this.hole(index) : this.output(tokens, index);
            case 'set':
                return this.open.has(index) || this.uncertain > 0 ? this.forget(piece) : this.assignment(piece, index);
            case 'for':
                return `{% for ${tokens.slice(0, targetsEnd(piece)).join(' ')} ${watch(targetsEnd(piece))} %}`;
            case 'if':
            case 'elif':
            case 'with':
                return `{% ${kind} ${watch(0)} %}`;
            // No other file is ever read.
            case 'include':
            case 'extends':
                return this.hole(index) + `{{ __break(${index}, ${this.captures > 0}) }}`;
            case 'import':
            case 'from':
            case 'do':
                return '';
            default:
                return `{% ${kind} ${tokens.join(' ')} %}`;
        }
    }
    watch(tokens, index) {
        const { mutated: kept, macros } = this.template;
        return watched(adapted(tokens), { piece: index, kept, macros, given: this.given });
    }
    hole(index) {
        return `{{ __hole(${index}, ${this.captures > 0}) }}`;
    }
    /** What `call` and `filter` write is caught in a variable, since only what is reported counts as written. */
    capture(piece, head) {
        const block = this.template.pieces[head];
        const isStart = piece === block;
        const writes = block.kind === 'call' || block.kind === 'filter';
        const tag = `{% ${piece.kind} ${piece.tokens.join(' ')} %}`;
        this.captures += isStart ? 1 : -1;
        if (this.open.has(head) || (this.uncertain > 0 && block.kind === 'set')) {
            return isStart ? '{% if false %}' : `{% endif %}${block.kind === 'set' ? this.forget(block) : this.hole(head)}`;
        }
        if (isStart)
            return writes ? `{% set __it %}${tag}` : tag;
        return writes ? `${tag}{% endset %}{{ __value(${head}, ${this.captures > 0}, __it, true, false, none) }}` : tag;
    }
    /** The mapping that a value is taken from tells it from equal values elsewhere. */
    output(tokens, index) {
        const last = tokens[0] === 'loop' ? undefined : pathAt(tokens, 0)?.last;
        const isShared = last === 1 && !this.template.locals.has(tokens[0]);
        const owner = last === undefined || isShared ? 'none' : tokens.slice(0, last).join(' ');
        const value = `__value(${index}, ${this.captures > 0}, __it, __it is defined, __it is float, ${owner})`;
        return `{% set __it = ${this.watch(withElse(tokens), index)} %}{{ ${value} }}`;
    }
    assignment(piece, index) {
        const targets = this.targets(piece);
        const value = this.watch(withElse(piece.tokens.slice(targetsEnd(piece) + 1)), index);
        return `{% set __it = (${value}) %}{{ __assigned(${index}, __it if __it is string) }}{% set ${targets.length > 1 ? `(${targets})` : targets} = __it %}`;
    }
    targets(piece) {
        const written = piece.tokens
            .slice(0, targetsEnd(piece))
            .join('')
            .replace(/[()]|\|.*/g, '');
        return written.split(',').map((name) => (this.template.mutated.has(name) ? `__kept.${name}` : name));
    }
    forget(piece) {
        return this.targets(piece).reduce((all, name) => `${all}{% set ${name} = ${UNKNOWN} %}`, '');
    }
    /** Ansible's users grow a list with `append` in a loop. After any other change, the variable is unknown. */
    mutation(piece, index, name) {
        const { kind, tokens } = piece;
        const list = grownList(kind === 'set' ? tokens.slice(targetsEnd(piece) + 1) : tokens);
        const value = list && !this.open.has(index) && this.uncertain === 0 ? this.watch(list, index) : UNKNOWN;
        const change = `{% set __kept.${name} = ${value} %}`;
        if (kind === 'do' || (kind === 'output' && list))
            return change;
        if (kind === 'output')
            return change + this.hole(index);
        if (kind === 'set')
            return change + this.forget(piece);
        if (kind === 'if' && list)
            return `${change}{% if false %}`;
        throw new RenderError('this tag changes a variable in place, which is only supported in `set` and `do`', piece.start);
    }
    /** Every branch is written once. Within a value, text cannot be marked as uncertain, so it is all a placeholder. */
    uncertainBlock(piece, head) {
        const { kind } = piece;
        if (kind === 'elif' || kind === 'else')
            return '';
        const step = kind.startsWith('end') ? -1 : 1;
        this.uncertain += step;
        const mark = `{{ __uncertain(${head}, ${step}) }}`;
        if (step < 0)
            return this.captures > 0 ? `{% endset %}${this.hole(head)}` : mark;
        const bound = boundBy(piece).filter((name) => !this.template.mutated.has(name));
        const unknown = bound.map((name) => `{% set ${name} = ${UNKNOWN} %}`).join('');
        const mutated = mutatedIn(piece.tokens);
        const changed = mutated ? `{% set __kept.${mutated} = ${UNKNOWN} %}` : '';
        return changed + unknown + (this.captures > 0 ? '{% set __it %}' : mark);
    }
}

// EXTERNAL MODULE: ./src/config/read-config.ts + 18 modules
var read_config = __webpack_require__(7187);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/forms/jinja/python.ts
/** A value as Jinja2 writes it, which is as Python does: `True`, `['a']`. */
function pythonText(value) {
    return typeof value === 'string' ? value : representation(value);
}
function representation(value) {
    if (typeof value === 'string') {
        const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
        return quote + value.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`).replaceAll('\n', '\\n') + quote;
    }
    if (typeof value === 'boolean')
        return value ? 'True' : 'False';
    if (value === undefined || value === null)
        return 'None';
    if (Array.isArray(value))
        return `[${value.map(representation).join(', ')}]`;
    if (!isMapping(value))
        return String(value);
    return `{${Object.entries(value).map(([key, item], i) => `${i ? ' ' : ''}${representation(key)}: ${representation(item)}`)}}`;
}
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function isTruthy(value) {
    return typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value);
}
/** The engine hands a mapping over as a Map, and takes only a plain object back. */
function fromEngine(value) {
    if (Array.isArray(value))
        return value.map(fromEngine);
    if (value instanceof Map)
        return Object.fromEntries([...value].map(([key, item]) => [key, fromEngine(item)]));
    return value ?? null;
}
/** Python's `json.dumps`, on one line. */
function dumps(value) {
    return JSON.stringify(value, undefined, 1).replace(/(,?)\n */g, (_, comma) => (comma ? ', ' : ''));
}
/** Throws on what JavaScript's expressions lack. */
function pattern(source, options, flags = '') {
    const { ignorecase, multiline } = isMapping(options) ? options : {};
    const translated = source.replaceAll('(?P<', '(?<').replaceAll('\\A', '^').replaceAll('\\Z', '$');
    return new RegExp(translated, flags + (ignorecase ? 'i' : '') + (multiline ? 'm' : ''));
}

;// CONCATENATED MODULE: ./src/forms/jinja/filters.ts




function unsupported() {
    throw new Error('not supported');
}
/** For a filter whose named arguments would change its result in ways that are not followed here. */
function taking(count, filter) {
    return (...args) => (args.length > count ? unsupported() : filter(...args));
}
const distinct = (items) => [...(0,collections/* groupBy */.$z)(items, dumps).values()].map(([item]) => item);
function within(items) {
    const all = new Set(items.map(dumps));
    return (item) => all.has(dumps(item));
}
function difference(items, others) {
    const isOther = within(others);
    return distinct(items).filter((item) => !isOther(item));
}
function combine(...mappings) {
    const all = mappings.flat();
    if (!all.every((mapping) => isMapping(mapping) && !('recursive' in mapping || 'list_merge' in mapping)))
        unsupported();
    return Object.fromEntries(all.flatMap((mapping) => Object.entries(mapping)));
}
function extract(key, container, more = []) {
    const step = (value, name) => Object.hasOwn(value, name) ? value[name] : unsupported();
    return [key, more].flat().reduce(step, container);
}
function round(value, ...args) {
    const named = args.find(isMapping) ?? {};
    const [precision = named.precision ?? 0, method = named.method] = args.filter((arg) => !isMapping(arg));
    const scaled = value * 10 ** Number(precision);
    const toEven = Math.abs(scaled % 1) === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled);
    return ((method === 'ceil' ? Math.ceil(scaled) : method === 'floor' ? Math.floor(scaled) : toEven) / 10 ** Number(precision));
}
function format(text, ...values) {
    return text.replace(/%(?:0(\d))?(.)/g, (_, width, type) => {
        if (type === '%')
            return type;
        const value = /[sd]/.test(type) && values.length > 0 ? values.shift() : unsupported();
        return pythonText(type === 'd' ? Math.trunc(Number(value)) : value).padStart(Number(width ?? 0), '0');
    });
}
function regexReplace(text, source, replacement = '', options) {
    const written = replacement
        .replaceAll('$', '$$$$')
        .replace(/\\(?:g<(\d+)>|(\d+))/g, '$$$1$2')
        .replace(/\\g</g, '$$<');
    return pythonText(text).replace(pattern(source, options, 'g'), written);
}
const FILTERS = {
    b64decode: taking(1, (text) => Buffer.from(text, 'base64').toString()),
    b64encode: taking(1, (text) => Buffer.from(text).toString('base64')),
    basename: (path) => external_node_path_.posix.basename(path),
    bool: (value) => /^(?:true|yes|on|1)$/i.test(String(value)),
    combine,
    comment: (text) => `#\n${text.replace(/^/gm, '# ')}\n#`,
    dict2items: taking(1, (mapping) => Object.entries(mapping).map(([key, value]) => ({ key, value }))),
    difference,
    dirname: (path) => external_node_path_.posix.dirname(path),
    extract,
    flatten: taking(1, (items) => items.flat(100).filter((item) => item !== null)),
    format,
    from_json: (text) => JSON.parse(text),
    intersect: (items, others) => distinct(items).filter(within(others)),
    items2dict: taking(1, (items) => Object.fromEntries(items.map(({ key, value }) => [key, value]))),
    mandatory: (value) => value,
    quote: (value) => /^[\w@%+=:,./-]+$/.test(pythonText(value)) ? value : `'${pythonText(value).replaceAll("'", `'"'"'`)}'`,
    random: unsupported,
    regex_replace: regexReplace,
    regex_search: taking(2, (text, source) => pattern(source, {}).exec(pythonText(text))?.[0] ?? null),
    round,
    string: pythonText,
    ternary: taking(3, (condition, yes, no) => (isTruthy(condition) ? yes : no)),
    to_json: dumps,
    to_nice_json: (value) => JSON.stringify(value, undefined, 4),
    union: (items, others) => distinct([...items, ...others]),
    zip: (...lists) => lists[0].slice(0, Math.min(...lists.map(({ length }) => length))).map((_, i) => lists.map((list) => list[i])),
};
const search = (text, source, options) => pattern(source, options).test(pythonText(text));
const TESTS = {
    contains: (container, item) => typeof container === 'string' ? container.includes(item) : within(container)(item),
    falsy: taking(1, (value) => !isTruthy(value)),
    match: (text, source, options) => search(text, `^(?:${source})`, options),
    regex: search,
    search,
    subset: (items, others) => items.every(within(others)),
    superset: (items, others) => others.every(within(items)),
    truthy: taking(1, isTruthy),
};
/** Those that only pass their values on. Any other is not asked about what it cannot see. */
function canTake(name, args) {
    return (/^(?:combine|dict2items|extract|flatten|format|string|to_(?:nice_)?json|zip)$/.test(name) ||
        !dumps(args).includes(config_template/* HOLE */.vs));
}

;// CONCATENATED MODULE: ./src/forms/jinja/render.ts









const MAX_ROUNDS = 200;
const MAX_WRITTEN = 200_000;
const READS_ATTRIBUTE = ['selectattr', 'rejectattr', 'groupby', 'get'];
/** A piece that depends on what is not known is opened, and all is rendered again, until no such piece is left. */
function render(template, setting) {
    const open = new Map();
    template.pieces.forEach(({ tokens }, index) => {
        // The engine reads these attributes itself, where the program cannot watch it.
        const isHidden = (token) => isString(token) && setting.hiddenKeys.has(token.slice(1, -1));
        const isBlind = tokens.some((token, at) => isHidden(token) && READS_ATTRIBUTE.includes(tokens[at - 2]));
        if (isBlind)
            open.set(template.heads.get(index) ?? index, {});
    });
    for (let round = 0; round < MAX_ROUNDS; round++) {
        if (performance.now() > setting.deadline)
            throw new RenderError(`it takes more than ${ENGINE_LIMITS.seconds} seconds`);
        const { source, lines } = compile(template, open, setting.given);
        const run = new Run(template, open, setting.given);
        const fault = execute(source, setting.context, run.extensions(), setting.deadline);
        if (run.isTooLarge())
            throw new RenderError(`it writes more than ${read_config/* MAX_CONFIG_LENGTH */.pU} characters or ${MAX_WRITTEN} pieces`);
        if (fault)
            run.blame(fault, lines[fault.line] ?? 0);
        if (run.doubts.size === 0)
            return run.written;
        const before = open.size;
        for (const [piece, cause] of run.doubts)
            open.set(template.heads.get(piece) ?? piece, cause);
        if (open.size === before)
            throw new RenderError('this tag cannot be evaluated', template.pieces[[...run.doubts][0][0]].start);
    }
    throw new RenderError(`more than ${MAX_ROUNDS} of its tags cannot be evaluated`);
}
/** What a program reports in one run. */
class Run {
    template;
    open;
    given;
    written = [];
    /** The pieces whose result cannot be trusted. */
    doubts = new Map();
    unsettled = new Set();
    inherited = new Map();
    blocks = [];
    length = 0;
    constructor(template, open, given) {
        this.template = template;
        this.open = open;
        this.given = given;
    }
    isTooLarge() {
        return this.length > read_config/* MAX_CONFIG_LENGTH */.pU || this.written.length > MAX_WRITTEN;
    }
    extensions() {
        const { template, open, blocks } = this;
        const guarded = (all) => Object.fromEntries(Object.entries(all).map(([name, call]) => [name, this.guard(name, call)]));
        const functions = {
            __text: (piece, isCaptured) => {
                const { start, end } = template.pieces[piece];
                return this.write({
                    piece,
                    text: template.text
                        .slice(start, end)
                        .replaceAll(config_template/* HOLE */.vs, '\ufffd')
                        .replace(/\r(?!\n)/g, '\n'),
                }, isCaptured);
            },
            __break: (piece, isCaptured) => this.write({ piece, text: '\n' }, isCaptured),
            __hole: (piece, isCaptured) => this.write({ piece, text: config_template/* HOLE */.vs, cause: open.get(piece) }, isCaptured),
            __value: this.value.bind(this),
            __assigned: (piece, text) => (this.settle(piece, text ?? ''), ''),
            __seen: (piece, value) => typeof value === 'string' && value.includes(config_template/* HOLE */.vs) ? this.unknown(piece, '', value) : fromEngine(value),
            __unknown: this.unknown.bind(this),
            __uncertain: (piece, step) => (step > 0 ? blocks.push(open.get(piece) ?? {}) : blocks.pop(), ''),
        };
        return { functions, filters: guarded(FILTERS), tests: guarded(TESTS) };
    }
    /** The engine is not quite Jinja2, so only a mistake of syntax is held against the template. */
    blame({ kind, detail }, piece) {
        if (kind === 'syntax error')
            throw new RenderError((0,quote/* shown */.S)(detail), this.template.pieces[piece]?.start);
        const name = kind.startsWith('unknown') ? /(\w+)(?: is unknown)?$/.exec(detail)?.[1] : undefined;
        const unsupported = name ? `the ${kind.slice('unknown '.length)} \`${(0,quote/* shown */.S)(name)}\`` : `this expression (${kind})`;
        if (!this.doubts.has(piece))
            this.doubts.set(piece, { unsupported });
        // Each would otherwise take a round of its own.
        if (kind === 'unknown filter')
            this.doubtAll((token, before) => token === name && before === '|', { unsupported });
    }
    doubtAll(isAffected, cause) {
        this.template.pieces.forEach(({ tokens }, piece) => {
            if (!tokens.some((token, at) => isAffected(token, tokens[at - 1])))
                return;
            this.doubts.set(piece, this.doubts.get(piece) ?? cause);
            this.unsettled.add(piece);
        });
    }
    write(written, isCaptured) {
        if (isCaptured)
            return written.text;
        this.length += written.text.length;
        if (!this.isTooLarge())
            this.written.push({ ...written, uncertain: this.blocks.at(-1) });
        return '';
    }
    value(piece, isCaptured, raw, isDefined, isFloat, owner) {
        const value = isDefined ? fromEngine(raw) : config_template/* HOLE */.vs;
        const text = value === null ? '' : isFloat && Number.isInteger(value) ? `${value}.0` : pythonText(value);
        return this.write({ piece, text, value, owner, cause: this.settle(piece, text) }, isCaptured);
    }
    /** A text that still holds the placeholder says all that there is to say, so its piece need not be opened. */
    settle(piece, text) {
        const cause = this.doubts.get(piece);
        if (!cause)
            return undefined;
        if (!text.includes(config_template/* HOLE */.vs) || cause.unsupported)
            this.unsettled.add(piece);
        else if (!this.unsettled.has(piece))
            this.doubts.delete(piece);
        return cause;
    }
    unknown(piece, name, value) {
        const given = name ? this.given.get(name) : undefined;
        if (given !== undefined)
            return /^(?:true|false|-?[1-9]\d{0,14}|0)$/.test(given) ? JSON.parse(given) : given;
        if (!this.doubts.has(piece))
            this.doubts.set(piece, this.causeOf(name));
        return typeof value === 'string' ? value : config_template/* HOLE */.vs;
    }
    /** For a name of the template's own, it is whatever made that unknown. */
    causeOf(name) {
        const [root] = name.split('.');
        const { locals, pieces } = this.template;
        if (root !== '' && !locals.has(root))
            return { variable: name };
        const binding = (0,collections/* remember */.kY)(this.inherited, root, () => {
            return [...this.open, ...this.doubts].find(([piece]) => boundBy(pieces[piece]).includes(root))?.[1] ?? null;
        });
        const [earliest = {}] = this.doubts.values();
        return binding ?? earliest;
    }
    /** A filter does not know which piece calls it, so its failure puts all that name it in doubt. */
    guard(name, call) {
        let hasFailed = false;
        return (...raw) => {
            const args = raw.map(fromEngine);
            let cause = {};
            try {
                if (canTake(name, args))
                    return call(...args);
            }
            catch {
                cause = { unsupported: `this use of \`${name}\`` };
            }
            if (!hasFailed)
                this.doubtAll((token) => token === name || (isString(token) && token.slice(1, -1) === name), cause);
            hasFailed = true;
            return config_template/* HOLE */.vs;
        };
    }
}

;// CONCATENATED MODULE: ./src/forms/jinja/scope.ts







const ENCRYPTED = /^\s*(?:\$ANSIBLE_VAULT;|ENC\[)/;
const MAX_DEPTH = 100;
/** The variables of each host, with the templates in their values rendered when they are first read. */
class Scopes {
    fleet;
    scopes = new Map();
    /** The keys, at any depth, under which a value has turned out not to be known. */
    hiddenKeys = new Set();
    /** The values that are the same for every host. */
    constants = new Map();
    /** Some host has read the variables of the others. */
    usesHostvars = false;
    depth = 0;
    constructor(fleet) {
        this.fleet = fleet;
    }
    of(host) {
        return (0,collections/* remember */.kY)(this.scopes, host, () => new Scope(this, host));
    }
}
class Scope {
    all;
    host;
    layers;
    values = new Map();
    rendered = 0;
    constructor(all, host) {
        this.all = all;
        this.host = host;
        const { inventory, shared, hosts } = all.fleet;
        const name = host ?? '';
        this.layers = [...inventory.ofGroups(name), ...shared, inventory.ofHost(name), ...(hosts.get(name) ?? [])];
    }
    /** As in Ansible, the last file to set a variable sets all of it. */
    datum(name) {
        return this.layers.findLast((layer) => layer.has(name))?.get(name);
    }
    render(template) {
        const { fleet, hiddenKeys } = this.all;
        const context = this.mapping(template.variables());
        if (template.variables().includes('hostvars'))
            context.hostvars = this.hostvars(template);
        return render(template, { context, hiddenKeys, given: fleet.given, deadline: fleet.deadline });
    }
    mapping(names) {
        return Object.fromEntries(names.map((name) => [name, this.value(name)]).filter(([, value]) => value !== undefined));
    }
    /** Only what the template names, since every host's variables for every host would grow with the cube. */
    hostvars(template) {
        const { hosts, inventory } = this.all.fleet;
        this.all.usesHostvars = true;
        const names = [...new Set([...hosts.keys(), ...inventory.hostNames()])];
        const attributes = template.attributes();
        return Object.fromEntries(names.map((name) => [name, this.all.of(name).mapping(attributes)]));
    }
    value(name) {
        if (this.values.has(name))
            return this.values.get(name);
        const datum = this.datum(name);
        // A variable that depends on itself has no value.
        this.values.set(name, config_template/* HOLE */.vs);
        const value = this.magic(name) ?? (datum && this.resolve(datum));
        this.values.set(name, value);
        if (value === config_template/* HOLE */.vs)
            this.all.hiddenKeys.add(name);
        return value;
    }
    magic(name) {
        const { inventory, hosts } = this.all.fleet;
        if (name === 'inventory_hostname')
            return this.host;
        if (name === 'inventory_hostname_short')
            return this.host?.split('.')[0];
        if (name === 'ansible_managed')
            return 'Ansible managed';
        if (name === 'group_names' && this.host && inventory.hostsByGroup())
            return inventory.groupsOf(this.host).sort();
        if (name !== 'groups' || this.datum(name))
            return undefined;
        const groups = inventory.hostsByGroup() ?? (hosts.size > 0 ? [['all', hosts.keys()]] : []);
        return Object.fromEntries([...groups].map(([group, members]) => [group, [...members]]));
    }
    resolve(datum) {
        const { constants, hiddenKeys } = this.all;
        if (constants.has(datum))
            return constants.get(datum);
        if (datum.kind === 'scalar')
            return (0,data_datum/* oldBoolean */.yR)(datum) ?? this.scalar(datum);
        const before = this.rendered;
        const entry = ([key, item]) => {
            const value = this.resolve(item);
            if (typeof value === 'string' && value.includes(config_template/* HOLE */.vs))
                hiddenKeys.add(key);
            return [key, value];
        };
        const value = datum.kind === 'list'
            ? datum.items.map((item) => this.resolve(item))
            : Object.fromEntries([...datum.entries].map(entry));
        if (this.rendered === before)
            constants.set(datum, value);
        return value;
    }
    /** A value that is one expression keeps its type, so that a list stays a list. */
    scalar({ value }) {
        if (typeof value !== 'string')
            return value;
        if (ENCRYPTED.test(value))
            return config_template/* HOLE */.vs;
        if (!/\{[{%]/.test(value))
            return value.replaceAll(config_template/* HOLE */.vs, '\ufffd');
        this.rendered++;
        try {
            if (++this.all.depth > MAX_DEPTH)
                return config_template/* HOLE */.vs;
            const written = this.render(new Template(value, splitTemplate(value)));
            if (written.some(({ uncertain }) => uncertain))
                return config_template/* HOLE */.vs;
            const parts = written.filter(({ text }) => text.trim() !== '');
            if (parts.length === 1 && parts[0].value !== undefined)
                return parts[0].value;
            const text = written.map(({ text }) => text).join('');
            // Some releases of Ansible read such a text as the list or boolean that it spells, and some do not.
            return /^\s*(?:[[{]|(?:True|False)\s*$)/.test(text) ? config_template/* HOLE */.vs : text;
        }
        catch (error) {
            if (error instanceof RenderError)
                return config_template/* HOLE */.vs;
            throw error;
        }
        finally {
            this.all.depth--;
        }
    }
}

;// CONCATENATED MODULE: ./src/forms/jinja/index.ts








/** Renders a Jinja template as Ansible would, once for each host. */
async function renderJinja(files, given) {
    const inventory = new Inventory();
    const roots = [];
    const flaws = new Map();
    const read = async (sources, mayBeInventory) => {
        const layers = [];
        for (const source of sources) {
            const root = await readVariables(source, mayBeInventory ? inventory : undefined);
            if (root && 'message' in root)
                flaws.set(source, root);
            if (!root || 'message' in root || root.kind !== 'mapping')
                continue;
            roots.push(root);
            if (mayBeInventory && Inventory.isYaml(root))
                inventory.addYaml(root);
            else
                layers.push(root.entries);
        }
        return layers;
    };
    const shared = await read(files.shared, true);
    const hosts = new Map();
    for (const [name, sources] of files.hosts)
        hosts.set(name, await read(sources, false));
    const deadline = performance.now() + 1000 * ENGINE_LIMITS.seconds;
    const scopes = new Scopes({ shared, hosts, inventory, given, deadline });
    const texts = new Map();
    let prepared;
    let failure = files.shared.map((source) => flaws.get(source)).find(Boolean);
    for (const host of hosts.size > 0 ? hosts.keys() : [undefined]) {
        try {
            if (!failure) {
                const template = prepared?.template ?? new Template(files.template.text, splitTemplate(files.template.text));
                prepared ??= { template, origins: new Origins(template, files.template, [...roots, ...inventory.values()]) };
                texts.set(host, { mapped: prepared.origins.map(scopes.of(host).render(template), scopes.of(host)) });
            }
        }
        catch (error) {
            if (!(error instanceof RenderError))
                throw error;
            // The other hosts would fail in the same way, and as slowly.
            failure = flawOf(error, files.template);
        }
        const read = scopes.usesHostvars ? [...flaws.keys()] : (files.hosts.get(host) ?? []);
        const flaw = failure ?? read.map((source) => flaws.get(source)).find(Boolean);
        if (flaw)
            texts.set(host, { flaw });
    }
    return { texts, usesHostvars: scopes.usesHostvars };
}
/** Undefined for a file that has nothing more to give: an empty one, an encrypted one, or an inventory in INI. */
async function readVariables(source, inventory) {
    if (source.text.startsWith('$ANSIBLE_VAULT;'))
        return undefined;
    const passage = data_passage/* Passage */.T.of(source);
    if (inventory && Inventory.isIni(source.text))
        return void inventory.addIni(passage);
    const root = await (0,data_datum/* parseYaml */.hN)(passage, new data_datum/* Budget */.__());
    if (root.kind === 'mapping')
        return root;
    if (root.kind === 'scalar' && root.value === null)
        return undefined;
    const flaw = (span, what, help) => {
        return { span, message: `these variables ${what}, so the template was not rendered`, help };
    };
    if (root.kind !== 'broken')
        return flaw({ start: 0, end: 1, source }, 'are not a mapping', 'write each as `name: value`');
    if (root.cause === 'size')
        return flaw(root.origin, `have more than ${data_datum/* MAX_TOKENS */.S0} tokens`, 'split the file');
    return flaw(root.origin, 'are not valid YAML', 'check the indentation, and put a value that starts with {{ in quotes');
}
function flawOf({ message, offset }, source) {
    const help = 'mend the template, or render it yourself and check the result';
    return {
        span: { start: offset, end: offset + 2, source },
        message: `the template was not rendered: ${message}`,
        help,
    };
}


/***/ })

};
