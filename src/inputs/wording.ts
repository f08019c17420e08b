import { redact } from '../config/secrets.js';
import { suggest } from '../config/suggest.js';

const LONGEST_QUOTE = 120;

/** A user's text, made safe for a message. A damaged seed is hidden too, since most of it is still there. */
export function quoted(text: string): string {
  const safe = redact(text.slice(0, 10 * LONGEST_QUOTE))
    .replace(/[A-Z2-7]{20,}/gi, (run) => (/[2-7]/.test(run) || run === run.toUpperCase() ? '…' : run))
    .replace(/[\p{Cc}\p{Cf}\u00a0]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `\`${safe.length > LONGEST_QUOTE ? `${safe.slice(0, LONGEST_QUOTE)}…` : safe}\``;
}

/** The question to add to a message, if a candidate is near enough. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const near = word.length <= 10 * LONGEST_QUOTE ? suggest(word, candidates) : undefined;
  return near === undefined ? undefined : `did you mean ${quoted(near)}?`;
}

export function oneOf(words: readonly string[]): string {
  const all = words.map((word) => `\`${word}\``);
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} or ${all.at(-1)}` : all.join();
}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a file is in the way',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its path is too long',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** The cause of a failed file operation, without the absolute path that Node's message holds. */
export function systemCause(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code ? (SYSTEM_CAUSES[code] ?? code) : message;
}
