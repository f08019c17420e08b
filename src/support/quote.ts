import { redact } from './redact.js';

const MAX_SHOWN = 72;

/** A name from the file, made fit for a message. */
export function shown(name: string): string {
  const safe = redact(name.slice(0, 1000))
    .replaceAll('\uffff', '…')
    .replace(/[\p{Cc}\p{Cf}]|[^\S ]/gu, '?');
  return safe.length > MAX_SHOWN ? `${safe.slice(0, MAX_SHOWN)}…` : safe || '""';
}

const LONGEST_QUOTE = 120;

/** A user's text, made safe for a message. A damaged seed is hidden too, since most of it is still there. */
export function quoted(text: string): string {
  const safe = redact(text.slice(0, 10 * LONGEST_QUOTE))
    .replace(/[A-Z2-7]{20,}/gi, (run) => (/[2-7]/.test(run) || run === run.toUpperCase() ? '…' : run))
    .replace(/[\p{Cc}\p{Cf}\u00a0]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `\`${safe.length > LONGEST_QUOTE ? `${safe.slice(0, LONGEST_QUOTE)}…` : safe}\``;
}
