import type { NodeConfig } from '../config/node-config.js';
import type { Source } from '../files/source.js';
import { type Span, overlapping } from '../support/span.js';

/** A span of the config's own file, unless it names another, as for a value from a file of variables. */
export interface Origin extends Span {
  source?: Source;
}

interface Piece extends Span {
  origin: Origin;
  /** Copied character for character, so that an offset inside it has a place in the file. */
  isCopy: boolean;
}

/** A text put together from parts of a file and stand-ins for other parts, which knows where each came from. */
export class MappedText {
  text = '';
  private readonly pieces: Piece[] = [];

  copy(text: string, start: number): this {
    return this.append(text, { start, end: start + text.length }, true);
  }

  replace(text: string, origin: Origin): this {
    return this.append(text, origin, false);
  }

  private append(text: string, origin: Origin, isCopy: boolean): this {
    if (text === '') return this;
    this.pieces.push({ start: this.text.length, end: this.text.length + text.length, origin, isCopy });
    this.text += text;
    return this;
  }

  private pieceAt(offset: number): Piece | undefined {
    return overlapping(this.pieces, { start: offset, end: offset + 1 })[0];
  }

  originOf({ start, end }: Span): Origin {
    const first = this.pieceAt(start);
    if (!first) {
      const last = this.pieces.at(-1)?.origin ?? { end: 0 };
      return { ...last, start: last.end };
    }
    const reached = this.pieceAt(Math.max(start, end - 1));
    const last = reached && reached.origin.source === first.origin.source ? reached : first;
    return {
      ...first.origin,
      start: first.isCopy ? first.origin.start + start - first.start : first.origin.start,
      end: last.isCopy ? Math.min(last.origin.start + end - last.start, last.origin.end) : last.origin.end,
    };
  }

  /** Whether the span stands in the file just as it does here. */
  isVerbatim(span: Span): boolean {
    const piece = this.pieceAt(span.start);
    return piece !== undefined && piece.isCopy && span.end <= piece.end;
  }
}

/** The config read from a mapped text, with its positions in the file. What is not written there is not editable. */
export function relocate(config: NodeConfig, mapped: MappedText): NodeConfig {
  const move = <T extends { span: Span }>(item: T): T => ({ ...item, span: mapped.originOf(item.span) });
  const isVerbatim = (item?: { span: Span }): boolean => !item || mapped.isVerbatim(item.span);
  const { tables, failureSafety, qualities, optionOffset } = config.editable;
  const { peers, rejectsAll } = config.overlay;
  const offset = optionOffset === undefined ? undefined : { start: optionOffset, end: optionOffset + 1 };
  // Where a template fills a value in, no place is offered to add it either: it would then be set twice.
  const canAddOption = offset && mapped.isVerbatim(offset) && isVerbatim(failureSafety);
  return {
    ...config,
    problems: config.problems.map(move),
    validators: config.validators.map(move),
    passphraseSpan: config.passphraseSpan && mapped.originOf(config.passphraseSpan),
    archives: config.archives.map(({ get, put, mkdir, ...archive }) => ({
      ...archive,
      get: get && move(get),
      put: put && move(put),
      mkdir: mkdir && move(mkdir),
    })),
    overlay: { ...config.overlay, peers: peers.map(move), rejectsAll: rejectsAll && move(rejectsAll) },
    unsafeQuorum: config.unsafeQuorum && move(config.unsafeQuorum),
    anchor: mapped.originOf(config.anchor),
    editable: {
      tables: tables.map(({ path, entries, threshold, percent, header }) => ({
        path,
        entries,
        threshold,
        percent: percent && isVerbatim(percent) ? move(percent) : undefined,
        header: header && mapped.isVerbatim(header) && isVerbatim(percent) ? mapped.originOf(header) : undefined,
      })),
      failureSafety: failureSafety && isVerbatim(failureSafety) ? move(failureSafety) : undefined,
      qualities: qualities.filter(isVerbatim).map(move),
      optionOffset: canAddOption ? mapped.originOf(offset).start : undefined,
    },
  };
}
