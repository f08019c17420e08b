import type { Span } from '../support/span.js';
import { type Source } from './source.js';
/** A place in a file that we have read. */
export interface Place {
    source: Source;
    span: Span;
}
/** Wrong usage, bad settings, an unreadable snapshot or no config: the run stops with exit code 2. */
export declare class InputError extends Error {
    readonly file?: string;
    readonly line?: number;
    readonly column?: number;
    constructor(cause: string, where?: Place | string);
}
