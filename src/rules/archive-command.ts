import { HOLE } from '../config/template.js';
import { type Draft, type Rule, spotIn } from '../engine/rule.js';
import { labelsOf } from '../network/labels.js';
import type { Census } from '../network/network.js';
import { groupBy, remember, unique } from '../support/collections.js';
import { shown } from '../support/quote.js';

type Kind = 'get' | 'put' | 'mkdir';
type Flaw = Pick<Draft, 'message' | 'help'>;

const EXAMPLES = {
  get: 'curl -sf https://…/{0} -o {1}',
  put: 'aws s3 cp {0} s3://…/{1}',
  mkdir: 'mkdir -p /…/{0}',
};
const KNOWN_PROGRAMS = ['curl', 'wget', 'cp', 'mkdir', 'aws', 'gsutil', 'gcloud', 'az', 'rclone', 'scp', 'rsync'];
/** Written on purpose where a step is to do nothing. */
const IDLE_PROGRAMS = ['true', 'false', 'echo'];
const URL_START = /^[a-z][a-z\d+]*:\/\//i;

// No message quotes a command, since any word of it may be a secret.
export const archiveCommand: Rule = {
  id: 'archive-command',
  summary: 'A command of a history archive cannot work, or hides its failures',
  severity: 'warning',
  *check({ members, censuses }) {
    // Siblings repeat each other's commands.
    const known: Record<Kind, Map<string, Flaw | null>> = { get: new Map(), put: new Map(), mkdir: new Map() };
    for (const member of members) {
      for (const archive of member.config.archives) {
        for (const kind of ['get', 'put', 'mkdir'] as const) {
          const command = archive[kind];
          const flaw = command && remember(known[kind], command.value, () => flawOf(kind, command.value) ?? null);
          if (!flaw) continue;
          const spots = [spotIn(member, command.span, shown(archive.name))];
          yield { ...flaw, spots, policy: member.policy, subjects: [`${archive.name}: ${flaw.message}`] };
        }
      }
    }
    for (const census of censuses) yield* sharedArchives(census);
  },
};

/** stellar-core splits a command at white space and runs it without a shell. */
function split(command: string): { program: string; args: string[] } {
  const [path, ...args] = command.trim().split(/\s+/);
  return { program: path.slice(path.lastIndexOf('/') + 1).replace(/\.exe$/, ''), args };
}

/** The first flaw only, since mending it often mends the rest. */
function flawOf(kind: Kind, command: string): Flaw | undefined {
  const { program, args } = split(command);
  const like = `write it like "${EXAMPLES[kind]}"`;
  if (URL_START.test(command.trim())) return { message: `the archive's ${kind} is a URL, not a command`, help: like };

  const mayLackNames = kind === 'mkdir' ? program === 'mkdir' : !IDLE_PROGRAMS.includes(program);
  const missing = missingNames(command, kind === 'mkdir' ? 1 : 2);
  if (mayLackNames && missing.length > 0 && !command.includes(HOLE)) {
    const message = `the archive's ${kind} command has no ${missing.join(' and no ')}, where stellar-core puts the path`;
    return { message, help: like };
  }
  if (!KNOWN_PROGRAMS.includes(program)) return undefined;

  if (args.some((word) => /^(?:\d?>|[<|;]|&&)/.test(word))) {
    const message = `the archive's ${kind} command has a pipe, a redirection or a second command, but no shell runs it`;
    return { message, help: `${like}, or move it into a script` };
  }
  if (program === 'cp' && args.includes('-o')) {
    return { message: 'cp has no option -o, so this archive command always fails', help: 'remove -o' };
  }
  if (program === 'wget' && args.some((word, i) => word === '-o' && args[i + 1] === '{1}')) {
    return { message: 'wget -o saves its log in place of the file', help: 'write -O {1}' };
  }
  // A placeholder, or a file of options, may give the flag.
  const mayFail = (word: string): boolean => /^(?:-[a-zA-Z\d#]*[fK]|--fail(?!-early)|--config$|-?\uffff+$)/.test(word);
  if (program === 'curl' && !args.some(mayFail)) {
    const message = 'curl runs without -f, so it takes an error page of the archive for a success';
    return { message, help: 'add -f, so that stellar-core sees the failure and tries again' };
  }
  return undefined;
}

/** Each `{}` stands for the next name. */
function missingNames(command: string, names: number): string[] {
  const unnumbered = command.split('{}').length - 1;
  return ['{0}', '{1}'].slice(unnumbered, names).filter((name) => !command.includes(name));
}

/** What tells one remote place from another. A local path is another place on each machine. */
function remotePlace(put: string): string | undefined {
  const { program, args } = split(put);
  const target = args.find((word) => word.includes('{1}'));
  if (!target || put.includes(HOLE) || !KNOWN_PROGRAMS.includes(program)) return undefined;
  if (args.some((word) => /^file:|(?:^|[/@=])(?:localhost|127\.0\.0\.1)\b/.test(word))) return undefined;
  if (program === 'az') return args.join(' ');
  if (!/^[\w.@-]{2,}:/.test(target)) return undefined;
  const endpoint = /--endpoint(?:-url)?[= ](\S+)/.exec(args.join(' '))?.[1] ?? '';
  return `${endpoint} ${target.replace(/\/+/g, '/')}`;
}

function* sharedArchives({ members, policy }: Census): Iterable<Draft> {
  const puts = members.flatMap((member) =>
    member.config.archives.flatMap(({ name, put }) => (put ? [{ member, name, put }] : [])),
  );
  for (const [place, sharing] of groupBy(puts, ({ put }) => remotePlace(put.value))) {
    const nodes = unique(sharing.map(({ member }) => member.key ?? member.id));
    if (place === undefined || nodes.length < 2) continue;
    yield {
      message: `${labelsOf(unique(sharing.map(({ member }) => member)))} publish their history to the same place`,
      details: ["they overwrite each other's files, and the network has one archive where it counts on several"],
      help: 'give each node a bucket or a folder of its own',
      spots: sharing.map(({ member, name, put }) => spotIn(member, put.span, shown(name))),
      policy,
      subjects: ['one place'],
    };
  }
}
