import { shown } from '../../support/quote.js';
import {
  addEntry,
  emptyTable,
  isContainer,
  LimitError,
  Mistake,
  valueOf,
  type Key,
  type Table,
  type Value,
} from './document.js';
import { MAX_DEPTH, Scanner } from './scanner.js';

const MAX_VALUES = 50_000;

/** Reads whole values: literals, lists and inline tables. */
export class ValueReader extends Scanner {
  private values = 0;

  count(): void {
    if (++this.values > MAX_VALUES) {
      throw new LimitError(this.restOfLine(), `the config has more than ${MAX_VALUES} values and tables`);
    }
  }

  value(depth = 0): Value {
    this.count();
    if (depth > MAX_DEPTH) throw new LimitError(this.restOfLine(), `a value is nested more than ${MAX_DEPTH} deep`);
    const next = this.next;
    if (next === '"' || next === "'") return this.string();
    if (next === '[') return this.array(depth);
    return next === '{' ? this.inlineTable(depth) : this.bareValue();
  }

  /** The `=` after a key, and the spaces after that. */
  equalsSign(path: Key[]): void {
    if (this.next !== '=') {
      const line = this.restOfLine(path[0].span.start);
      const written = this.text.slice(line.start, line.end);
      let help = /^\w+ ?:/.test(written) ? 'write = in place of :' : undefined;
      if (/^(?:;|\/\/)/.test(written)) help = 'start a comment with #';
      const message = 'this line is not KEY=value, a [TABLE] header or a # comment';
      throw new Mistake(line, message, help);
    }
    this.at++;
    this.skipSpaces();
  }

  private array(depth: number): Value {
    const start = this.at++;
    const items: Value[] = [];
    const unclosed = (): Mistake => new Mistake({ start, end: start + 1 }, 'this list is not closed', 'end it with ]');
    this.skipBlanks();
    while (this.next !== ']') {
      if (this.next === '' || (this.next !== '[' && this.atStatement())) throw unclosed();
      if (this.atHeader()) throw unclosed();
      const item = this.value(depth + 1);
      items.push(item);
      this.skipBlanks();
      const next: string = this.next;
      if (next === ',') {
        this.at++;
        this.skipBlanks();
      } else if (next === ']' || this.endsListByAccident(item)) {
        break;
      } else if (/["'{\d\uffff]/.test(next) && this.at > item.span.end) {
        this.report(new Mistake(item.span, 'a comma is missing after this entry', 'put a comma between entries'));
      } else if (next === '' || this.atStatement()) {
        throw unclosed();
      } else {
        throw new Mistake(this.restOfLine(), 'a list entry must be followed by a comma or ]');
      }
    }
    this.at++;
    this.checkOneType(items);
    const span = this.from(start);
    const tables = items.filter((item) => item.kind === 'table');
    const isTableList = tables.length > 0 && tables.length === items.length;
    return isTableList ? { kind: 'tables', span, items: tables, inline: true } : { kind: 'array', span, items };
  }

  private atHeader(): boolean {
    return this.next === '[' && this.sees(/\[\[?[A-Z]/y);
  }

  /** After a literal, cpptoml takes any one character but a comma for the closing bracket. */
  private endsListByAccident(last: Value): boolean {
    return !isContainer(last) && /[!-~]/.test(this.next) && this.atLineEnd(this.at + 1);
  }

  private checkOneType(items: Value[]): void {
    const known = items.filter((item) => item.kind !== 'open');
    const first = known[0]?.kind;
    const odd = known.find(({ kind }) => kind !== first && !(first === 'float' && kind === 'integer'));
    if (!odd) return;
    const message = 'this list mixes values of different types, which stellar-core does not accept';
    this.report(new Mistake(odd.span, message, 'give every entry the type of the first'));
    items[items.indexOf(odd)] = { kind: 'broken', span: odd.span };
  }

  private inlineTable(depth: number): Table {
    const start = this.at;
    const table = emptyTable({ start, end: start + 1 });
    let isOneLine = true;
    const skip = (): void => {
      this.skipSpaces();
      isOneLine &&= !this.atLineEnd();
      this.skipBlanks();
    };
    do {
      this.at++;
      skip();
      if (this.next === '}' || this.next === '') break;
      const path = this.keyPath();
      this.equalsSign(path);
      assign(table, path, this.value(depth + 1));
      skip();
    } while (this.next === ',');
    if (this.next !== '}') throw new Mistake(table.span, 'this inline table is not closed', 'end it with }');
    if (!isOneLine) {
      const message = 'stellar-core does not accept an inline table over several lines';
      this.report(new Mistake(table.span, message, 'put it on one line, or give it a [TABLE] header', true));
    }
    this.at++;
    table.span = this.from(start);
    return table;
  }
}

/** The table that the last part of a dotted key goes into. */
export function parentOf(table: Table, path: Key[]): Table {
  let parent = table;
  for (let i = 0; i < path.length - 1; i++) {
    const { name, span } = path[i];
    const child = valueOf(parent, name) ?? emptyTable(span);
    if (child.kind !== 'table') throw new Mistake(span, `${shown(name)} already has a value, so it cannot be a table`);
    if (!parent.entries.has(name)) parent.entries.set(name, { key: span, value: child });
    parent = child;
  }
  return parent;
}

export function setTwice({ name, span }: Key, help = 'remove one of the two'): Mistake {
  return new Mistake(span, `${shown(name)} is set twice`, help);
}

function assign(table: Table, path: Key[], value: Value): void {
  const parent = parentOf(table, path);
  const key = path[path.length - 1];
  if (parent.entries.has(key.name)) throw setTwice(key);
  addEntry(parent, key, value);
}
