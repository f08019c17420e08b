import { readFileSync } from 'node:fs';
import { type Context, createContext, runInContext } from 'node:vm';
import * as bindings from 'minijinja-js/dist/bundler/minijinja_js_bg.js';

// MiniJinja is WebAssembly: it can reach nothing but the functions that it is handed here.

export const ENGINE_LIMITS = { steps: 5_000_000, mebibytes: 128, seconds: 20 } as const;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a template can pass anything
export type Callable = (...args: any[]) => unknown;

/** None of these may throw, since that wrecks the engine's memory. */
export interface Extensions {
  functions: Record<string, Callable>;
  filters: Record<string, Callable>;
  tests: Record<string, Callable>;
}

/** `detail` is the engine's own, and may quote a value. */
export interface Fault {
  kind: string;
  detail: string;
  line: number;
}

/** The template cannot be rendered at all. `offset` is in its text. */
export class RenderError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

let compiled: WebAssembly.Module | undefined;
/** Only `node:vm` can stop code that is running. */
let timer: Context | undefined;
let memory: WebAssembly.Memory | undefined;

/** Runs a program for its calls to `functions`. `deadline` is in the terms of `performance.now`. */
export function execute(program: string, context: object, extensions: Extensions, deadline: number): Fault | undefined {
  if (!memory) start();
  const environment = new bindings.Environment();
  environment.enablePyCompat();
  environment.undefinedBehavior = 'chainable';
  environment.debug = false;
  environment.fuel = ENGINE_LIMITS.steps;
  // A report must come out the same each time, and `debug` prints every secret.
  for (const name of ['debug', 'now', 'randrange', 'lipsum']) environment.removeGlobal(name);
  for (const [name, call] of Object.entries(extensions.functions)) environment.addGlobal(name, call);
  for (const [name, call] of Object.entries(extensions.filters)) environment.addFilter(name, call);
  for (const [name, call] of Object.entries(extensions.tests)) environment.addTest(name, call);

  let fault: Fault | undefined;
  try {
    // One step can take long, as in a regular expression, so the clock is watched too.
    const timeout = Math.max(1, Math.ceil(deadline - performance.now()));
    timer ??= createContext();
    timer.render = () => environment.renderStr(program, context);
    runInContext('render()', timer, { timeout });
  } catch (error) {
    const { name, message, code } = error as NodeJS.ErrnoException;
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

function start(): void {
  // The bundler copies the file, and points this at the copy.
  const file = new URL('../../../node_modules/minijinja-js/dist/bundler/minijinja_js_bg.wasm', import.meta.url);
  compiled ??= new WebAssembly.Module(withMemoryLimit(readFileSync(file), ENGINE_LIMITS.mebibytes * 16));
  const { exports } = new WebAssembly.Instance(compiled, { './minijinja_js_bg.js': { ...bindings } });
  bindings.__wbg_set_wasm(exports);
  memory = exports.memory as WebAssembly.Memory;
}

/** An engine that was stopped halfway cannot be used again. */
function abandon(environment: bindings.Environment): void {
  environment.__destroy_into_raw();
  // This detaches the views that the bindings keep of it.
  memory?.grow(0);
  memory = undefined;
}

/** The module with a maximum in its memory section, which is the only way to give it one. Pages are 64 KiB. */
function withMemoryLimit(module: Uint8Array, pages: number): Uint8Array<ArrayBuffer> {
  const MEMORY_SECTION = 5;
  let at = 8;
  for (;;) {
    const start = at;
    let size = 0;
    for (let shift = 0; shift === 0 || module[at] & 0x80; shift += 7) size |= (module[++at] & 0x7f) << shift;
    const body = at + 1;
    at = body + size;
    if (module[start] !== MEMORY_SECTION) continue;
    // One memory, the flag for a maximum, the minimum as it was, and the maximum in two bytes of LEB128.
    const limits = [1, 1, ...module.subarray(body + 2, at), (pages & 0x7f) | 0x80, pages >> 7];
    const section = Uint8Array.of(MEMORY_SECTION, limits.length, ...limits);
    return Buffer.concat([module.subarray(0, start), section, module.subarray(at)]);
  }
}
