// The package's main entry is UMD, which the bundler cannot follow.
import { createScanner, findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { InputError, type Place } from './input-error.js';
import { LIMITS } from './limits.js';
import type { Source } from './source.js';

export type JsonPath = (string | number)[];

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'a name in double quotes is expected here, and no comma after the last entry',
  ValueExpected: 'a value is expected here, and no comma after the last entry',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing brace is missing',
  CloseBracketExpected: 'a closing bracket is missing',
  EndOfFileExpected: 'more text follows the end',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a string is not closed',
  InvalidCharacter: 'a string holds a control character',
  InvalidEscapeCharacter: 'a string holds an unknown escape',
};

/** JSON.parse, with an error that has a place and quotes nothing: the engine's own can quote a secret. */
export function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch {
    throw syntaxError(source);
  }
}

/** The place of a value, or of the nearest one around it. Slow, so only for errors. */
export function placeOf(source: Source, path: JsonPath): Place {
  const tree = tooDeepAt(source.text) === undefined ? parseTree(source.text) : undefined;
  for (let length = path.length; tree && length >= 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length));
    if (node) return { source, span: { start: node.offset, end: node.offset + node.length } };
  }
  return at(source, tooDeepAt(source.text) ?? 0);
}

function syntaxError(source: Source): InputError {
  const { text } = source;
  const invalid = (cause: string, offset: number): InputError =>
    new InputError(`not valid JSON: ${cause}`, at(source, offset));

  if (text.trim() === '') return invalid('the file is empty', 0);
  if (text.trimStart().startsWith('<!') || /^\s{0,99}<html/i.test(text)) return invalid('this is a web page', 0);
  if (text.startsWith('version https://git-lfs')) return invalid('this is a Git LFS pointer; run `git lfs pull`', 0);
  if (text.startsWith('```')) return invalid('remove the Markdown fence around it', 0);
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) return invalid('a merge conflict is left in it', conflict);
  const deep = tooDeepAt(text);
  if (deep !== undefined) return invalid(`it is nested more than ${LIMITS.jsonDepth} levels deep`, deep);

  try {
    const onError = (code: number, offset: number, length: number): never => {
      const name = printParseErrorCode(code);
      const cutShort = offset + length >= text.trimEnd().length && !/[\]}]$/.test(text.trimEnd());
      if (cutShort && offset > 0 && name !== 'EndOfFileExpected') throw invalid('the file is cut short', offset);
      throw invalid(CAUSES[name] ?? 'unexpected text', offset);
    };
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof InputError) return error;
  }
  return invalid('unexpected text', 0);
}

// The library's parser recurses, so depth is measured with its scanner first.
export function tooDeepAt(text: string): number | undefined {
  const scanner = createScanner(text, true);
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === '[' || first === '{') depth++;
    if (first === ']' || first === '}') depth--;
    if (depth > LIMITS.jsonDepth) return scanner.getTokenOffset();
  }
  return undefined;
}

function at(source: Source, offset: number): Place {
  return { source, span: { start: offset, end: offset } };
}
