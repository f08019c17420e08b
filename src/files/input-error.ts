import type { Span } from '../support/span.js';
import { positionAt, type Source } from './source.js';

/** A place in a file that we have read. */
export interface Place {
  source: Source;
  span: Span;
}

/** Wrong usage, bad settings, an unreadable snapshot or no config: the run stops with exit code 2. */
export class InputError extends Error {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;

  constructor(cause: string, where?: Place | string) {
    const file = typeof where === 'string' ? where : where?.source.path;
    const position = typeof where === 'object' ? positionAt(where.source, where.span.start) : undefined;
    const prefix = [file, position?.line, position?.column].filter((part) => part !== undefined).join(':');
    super(prefix ? `${prefix}: ${cause}` : cause);
    this.name = 'InputError';
    this.file = file;
    this.line = position?.line;
    this.column = position?.column;
  }
}
