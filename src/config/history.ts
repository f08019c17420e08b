import { shown } from '../support/quote.js';
import type { Spanned } from '../support/span.js';
import type { Reading } from './reading.js';
import { isUnknown, type Table, type Value, valueOf } from './toml/document.js';

const COMMANDS = ['get', 'put', 'mkdir'];

/** Checks the `[HISTORY.name]` tables, and returns their names. */
export function readArchives(reading: Reading, history: Value | undefined): Set<string> {
  const archives = new Set<string>();
  const layout = 'give each archive a header of its own, [HISTORY.name], with get, put or mkdir below it';
  if (history?.kind !== 'table') {
    if (history) reading.wrongType('history-archive', 'HISTORY', history, 'a table of archives', layout);
    return archives;
  }
  for (const [name, { key, value: archive }] of history.entries) {
    if (archive.kind !== 'table') {
      const message = `${shown(name)} stands directly below [HISTORY], where only archives can`;
      if (!isUnknown(archive)) reading.refuse('history-archive', key, message, layout);
      continue;
    }
    archives.add(name);
    for (const [command, { key, value }] of archive.entries) {
      if (!COMMANDS.includes(command)) {
        const meant = reading.suggest(command, COMMANDS);
        let help = meant ? `did you mean ${meant}?` : 'an archive has only get, put and mkdir';
        if (value.kind === 'table') help = 'put an archive name that has a dot in quotes: [HISTORY."a.b"]';
        const message = `the archive ${shown(name)} has the unknown key ${shown(command)}`;
        if (value.kind !== 'broken') reading.refuse('history-archive', key, message, help);
      } else if (value.kind !== 'string') {
        reading.wrongType('history-archive', `${command} of the archive ${shown(name)}`, value, 'a string');
      }
    }
  }
  return archives;
}

/** The `get` of each archive, and the HISTORY of each validator. */
export function archiveReads(root: Table): Spanned<string>[] {
  const [history, validators] = [valueOf(root, 'HISTORY'), valueOf(root, 'VALIDATORS')];
  const archives = history?.kind === 'table' ? [...history.entries.values()].map(({ value }) => value) : [];
  return [
    ...archives.map((archive) => (archive.kind === 'table' ? valueOf(archive, 'get') : undefined)),
    ...(validators?.kind === 'tables' ? validators.items.map((table) => valueOf(table, 'HISTORY')) : []),
  ].flatMap((command) => (command?.kind === 'string' ? { value: command.value, span: command.span } : []));
}
