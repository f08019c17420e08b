#!/usr/bin/env node
"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
// The CLI's entry. Compiling the bundle takes longer than a usual check, so V8's compiled code is kept between runs.
const node_fs_1 = __importDefault(require("node:fs"));
const node_path_1 = __importDefault(require("node:path"));
const node_vm_1 = __importDefault(require("node:vm"));
/** Loading these takes as long as a check, and most runs use none. */
const DEFERRED = ['child_process', 'crypto', 'timers/promises'];
const STAMP_BYTES = 32;
const KEPT_MS = 30 * 86_400_000;
/** Stands for the global `performance`, which loads a dozen modules. */
const CLOCK = { now: () => process.uptime() * 1000 };
const folder = cacheFolder();
// V8 compiles a function when it is first called, so each command has code of its own to keep.
const word = /^(analyze|list|probability|layouts|snapshot|init|explain|help)$/.exec(process.argv[2])?.[0];
const command = process.argv.some((arg) => /^(-h|--help|-V|--version)$/.test(arg)) ? 'help' : (word ?? 'check');
function cacheFolder() {
    const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
    const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && node_path_1.default.join(HOME, '.cache'));
    return base && node_path_1.default.isAbsolute(base) && !NODE_DISABLE_COMPILE_CACHE
        ? node_path_1.default.join(base, 'stellar-quorum-lint')
        : undefined;
}
/** A cache is code that will run, so it counts only if nobody else can have written it. */
function isOurs({ uid, mode }) {
    return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0);
}
/** V8 checks no more than the source's length, so an entry begins with the stamp of the file that it was made from. */
function cachedCode(entry, stamp) {
    try {
        if (!isOurs(node_fs_1.default.statSync(folder)))
            return undefined;
        const stored = node_fs_1.default.readFileSync(entry);
        return stored.subarray(0, STAMP_BYTES).equals(stamp) ? stored.subarray(STAMP_BYTES) : undefined;
    }
    catch {
        return undefined;
    }
}
function keep(entry, stamp, script) {
    const draft = `${entry}.${process.pid}`;
    try {
        node_fs_1.default.mkdirSync(folder, { recursive: true, mode: 0o700 });
        if (!isOurs(node_fs_1.default.statSync(folder)))
            return;
        node_fs_1.default.writeFileSync(draft, Buffer.concat([stamp, script.createCachedData()]), { mode: 0o600 });
        node_fs_1.default.renameSync(draft, entry);
        // Those of an earlier Node would otherwise stay for ever.
        for (const old of node_fs_1.default.readdirSync(folder).map((name) => node_path_1.default.join(folder, name))) {
            if (Date.now() - node_fs_1.default.statSync(old).mtimeMs > KEPT_MS)
                node_fs_1.default.rmSync(old);
        }
    }
    catch {
        // Without a cache the next run is only slower.
    }
}
function load(name) {
    const filename = node_path_1.default.join(__dirname, name);
    const { size, ino, mtimeMs, ctimeMs } = node_fs_1.default.statSync(filename);
    const stamp = Buffer.from(Float64Array.of(size, ino, mtimeMs, ctimeMs).buffer);
    const entry = folder && node_path_1.default.join(folder, `${process.version}-${process.arch}-${command}-${node_path_1.default.basename(name)}.bin`);
    const cachedData = entry ? cachedCode(entry, stamp) : undefined;
    // The bundler writes each file as one function in ASCII, so that the text is neither decoded nor copied.
    const script = new node_vm_1.default.Script(node_fs_1.default.readFileSync(filename, 'latin1'), { filename, cachedData });
    // A run that stopped at its arguments has compiled too little to be worth keeping.
    if (entry && (!cachedData || script.cachedDataRejected))
        process.once('exit', (code) => code < 2 && keep(entry, stamp, script));
    const loaded = { exports: {} };
    script.runInThisContext()(loaded.exports, requireForBundle, loaded, filename, __dirname, CLOCK);
    return loaded.exports;
}
/** A chunk is asked for when it is needed. A module of Node's or a library is asked for at once, and so is put off. */
function requireForBundle(name) {
    const isLibrary = name.startsWith('./library-');
    if (!isLibrary && !DEFERRED.includes(name.replace(/^node:/, '')))
        return name.startsWith('./') ? load(name) : module.require(name);
    let loaded;
    const real = () => (loaded ??= isLibrary ? load(name) : module.require(name));
    return new Proxy(() => { }, {
        get: (_, key) => (key === '__esModule' ? undefined : Reflect.get(real(), key)),
        apply: (_, self, args) => Reflect.apply(real(), self, args),
    });
}
// All output is written by then, and Node would wait for the optimizer and tidy the heap first.
void Promise.resolve(load('main.js')).then(() => process.exit());
