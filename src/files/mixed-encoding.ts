import { isUtf8 } from 'node:buffer';
import type { Source } from './source.js';

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/**
 * One stray byte makes a UTF-8 file decode as Latin-1, which garbles every accent in it. This restores them, for
 * files that are never written back.
 */
export function restoreUtf8(source: Source): Source {
  if (source.encoding !== 'latin1') return source;
  const text = source.text.replace(UTF8_SEQUENCE, (sequence) => {
    const bytes = Buffer.from(sequence, 'latin1');
    return isUtf8(bytes) ? bytes.toString() : sequence;
  });
  return text === source.text ? source : { ...source, text, encoding: 'utf8' };
}
