import type { Project, SkippedFile } from '../project/project.js';
import { listed } from '../support/words.js';

/** The files with validators in them that are not checked, by path. */
function uncheckedFiles({ skipped }: Project): Map<string, SkippedFile> {
  return new Map(skipped.filter(({ source }) => source).map((entry) => [entry.file, entry]));
}

/** What the change does to those files. Nothing is known of them, so least of all that they are unchanged. */
export function describeUnchecked(head: Project, base: Project): string[] {
  const [now, before] = [uncheckedFiles(head), uncheckedFiles(base)];
  const pathsIn = ({ files, skipped }: Project): Set<string> =>
    new Set([...files.map(({ source }) => source.path), ...skipped.map(({ file }) => file)]);
  const [today, formerly] = [pathsIn(head), pathsIn(base)];
  const isEdited = (file: string): boolean => now.get(file)!.source!.text !== before.get(file)!.source!.text;
  const deeds = {
    edits: [...now.keys()].filter((file) => before.has(file) && isEdited(file)),
    'brings validators into': [...now.keys()].filter((file) => !formerly.has(file)),
    'takes the validators out of': [...before.keys()].filter((file) => !today.has(file)),
  };
  return Object.entries(deeds).flatMap(([verb, files]) =>
    files.length > 0 ? `${verb} ${listed(files, 3)}, which ${files.length > 1 ? 'are' : 'is'} not checked` : [],
  );
}
