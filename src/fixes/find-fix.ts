import { partsOf } from '../compare/statuses.js';
import { closestBlockingSize } from '../config/quorum/thresholds.js';
import { judge, type Judgement, type Ruling } from '../engine/judge.js';
import { revisionOf } from '../engine/revision.js';
import type { Revision } from '../engine/rule.js';
import { allNodes } from '../fbas/fbas.js';
import { greatestQuorum } from '../fbas/quorums.js';
import { type Deadline, OutOfTime } from '../fbas/search/deadline.js';
import type { Member } from '../network/network.js';
import type { Questions } from '../network/questions.js';
import type { Project, ProjectFile } from '../project/project.js';
import { REVISION_RULES } from '../rules/index.js';
import { startUpRules } from '../rules/start-up.js';
import { unsafeQuorum } from '../rules/unsafe-quorum.js';
import { groupBy, unique } from '../support/collections.js';
import { listed } from '../support/words.js';
import {
  type Candidate,
  failureSafetyCandidates,
  qualityCandidates,
  setFailureSafety,
  spellingCandidates,
  thresholdCandidates,
} from './candidates.js';
import { type Edit, editFile, editProject } from './edits.js';

export interface ProvenFix {
  /** For the place of its finding, where it can say "this file". */
  description: string;
  /** The edit alone, with its files by name. */
  summary: string;
  edits: Edit[];
  local?: boolean;
}

const NETWORK_RULES = ['quorum-intersection', 'no-quorum', 'resilience', 'failure-set', 'intactness-probability'];
const UNSAFE = ['failure-safety', 'low-threshold', 'quality', 'history-archive'];
const MALFORMED = ['invalid-quorum-set', 'invalid-option'];
const FILE_RULES = [...startUpRules, unsafeQuorum];

export function mayHaveFix({ rule }: Ruling): boolean {
  return [NETWORK_RULES, UNSAFE, MALFORMED].some((rules) => rules.includes(rule));
}

/** The smallest edit that, analysed again, clears the finding and adds no error. */
export async function findFix(
  finding: Ruling,
  revision: Revision,
  before: Judgement,
  deadline: Deadline,
): Promise<ProvenFix | 'none' | 'out-of-time'> {
  if (deadline.isOver()) return 'out-of-time';
  const concerned = unique(finding.spots.flatMap(({ member }) => member ?? []));
  const related = revision.networks
    .map(({ network }) => network.members)
    .filter((all) => all.some((m) => concerned.includes(m)));
  const sources = new Set([...concerned, ...related.flat()].map(({ source }) => source));
  // Other networks cannot be touched by the edit, unless they share one of its files.
  const neighbours = revision.networks.filter(({ network }) =>
    network.members.some(({ source }) => sources.has(source)),
  );
  for (const { network } of neighbours) for (const { source } of network.members) sources.add(source);
  const project = { ...revision.project, files: revision.project.files.filter(({ source }) => sources.has(source)) };

  try {
    for (const candidate of candidatesFor(finding, concerned, related.flat())) {
      deadline.task = `looking for a fix for ${finding.rule}`;
      deadline.tick();
      const complete = await withFailureSafety(candidate, project, revision.members, finding);
      if (!complete) continue;
      const { change, edits, local } = complete;
      const proven = local
        ? provesLocally(edits, project, finding, deadline)
        : proves(edits, { ...revision, project }, finding, before, deadline);
      if (!(await proven)) continue;
      const effect = finding.rule === 'quorum-intersection' ? 'restores intersection' : 'clears this';
      const files = listed(unique(edits.map(({ source }) => source.path)), 3);
      const description = `${change} in ${theseFiles(edits, finding) ?? files} ${effect}`;
      return { description, summary: `${change} in ${files}`, edits, local };
    }
  } catch (error) {
    if (error instanceof OutOfTime) return 'out-of-time';
    throw error;
  }
  return 'none';
}

/** "these 4 files" only where those are the ones that the finding points at. */
function theseFiles(edits: Edit[], { spots }: Ruling): string | undefined {
  const files = unique(edits.map(({ source }) => source));
  const shown = unique(spots.flatMap(({ member }) => member?.source ?? []));
  if (files.length !== shown.length || !files.every((file) => shown.includes(file))) return undefined;
  return files.length === 1 ? 'this file' : `these ${files.length} files`;
}

function candidatesFor({ rule, network, spots }: Ruling, concerned: Member[], siblings: Member[]): Candidate[] {
  const members = network ? siblings : concerned;
  const all = [
    ...(network ? [] : spellingCandidates(spots)),
    ...(network || MALFORMED.includes(rule) ? [] : failureSafetyCandidates(members)),
    ...(MALFORMED.includes(rule) ? [] : [...thresholdCandidates(members), ...qualityCandidates(members)]),
  ];
  const same = ({ edits }: Candidate): string => edits.map((e) => `${e.source.path}:${e.span.start}:${e.text}`).join();
  return [...groupBy(all, same).values()]
    .map(([candidate]) => candidate)
    .sort((a, b) => a.edits.length - b.edits.length || a.distance - b.distance);
}

/**
 * Tries the candidate on one file, since most fail there already. A higher threshold can leave less room than
 * FAILURE_SAFETY claims; the candidate then lowers that too.
 */
async function withFailureSafety(
  candidate: Candidate,
  { files }: Project,
  members: Member[],
  finding: Ruling,
): Promise<Candidate | undefined> {
  const file = files.find(({ source }) => source === candidate.edits[0].source)!;
  const after = await editFile(file, candidate.edits);
  const known = new Set(refusals(file));
  const added = refusals(after).filter((refusal) => !known.has(refusal));
  if (added.length === 0) return candidate;

  const { quorumSet } = after.configs.find(({ config }) => config.starts === false)!.config;
  const onlySafety = added.every((refusal) => refusal.startsWith('failure-safety'));
  if (!quorumSet || !onlySafety || finding.rule === 'failure-safety') return undefined;
  const value = closestBlockingSize(quorumSet) - 1;
  const touched = new Set(candidate.edits.map(({ source }) => source));
  const more = members
    .filter(({ source, config }) => touched.has(source) && (config.failureSafety ?? 0) > value)
    .flatMap((member) => setFailureSafety(member, value) ?? []);
  return {
    ...candidate,
    change: `${candidate.change} with FAILURE_SAFETY=${value}`,
    edits: [...candidate.edits, ...more],
  };
}

// Whatever level the settings give a refusal, a fix must not bring one about.
function refusals({ configs }: ProjectFile): string[] {
  return configs.flatMap(({ label, config }) =>
    config.problems.filter(({ refuses }) => refuses).map(({ rule, message }) => `${rule} ${label} ${message}`),
  );
}

/** The networks stay as they are, so only the edited files are read and judged again. */
async function provesLocally(edits: Edit[], whole: Project, finding: Ruling, deadline: Deadline): Promise<boolean> {
  const own = new Set([...edits, ...finding.spots].map(({ source }) => source));
  const project = { ...whole, files: whole.files.filter(({ source }) => own.has(source)) };
  const changed = await editProject(project, edits);
  if (breaksAFile(project, changed)) return false;
  const [before, after] = [project, changed].map((each) => judge(revisionOf(each, deadline), FILE_RULES));
  return clears(finding, before, after);
}

function breaksAFile(project: Project, changed: Project): boolean {
  const known = new Set(project.files.flatMap(refusals));
  const analysed = ({ files }: Project): number =>
    files.flatMap(({ configs }) => configs).filter((c) => c.config.quorumSet).length;
  return (
    changed.files.flatMap(refusals).some((refusal) => !known.has(refusal)) || analysed(changed) < analysed(project)
  );
}

async function proves(
  edits: Edit[],
  { project, networks }: Revision,
  finding: Ruling,
  before: Judgement,
  deadline: Deadline,
): Promise<boolean> {
  const changed = await editProject(project, edits);
  if (breaksAFile(project, changed)) return false;

  const revision = revisionOf(changed, deadline);
  const harmed = new Set(networks.flatMap(harmsIn));
  const harms = revision.networks.flatMap(harmsIn);
  deadline.tick();
  // Nor may it bring about a split or a halt, whatever level those rules have.
  if (harms.some((harm) => !harmed.has(harm))) return false;
  const after = judge(revision, REVISION_RULES);
  deadline.tick();
  return clears(finding, before, after);
}

function clears(finding: Ruling, before: Judgement, after: Judgement): boolean {
  const [mine, old] = [new Set(partsOf(finding)), new Set(before.findings.flatMap((found) => partsOf(found)))];
  const stays = (found: Ruling): boolean => partsOf(found).some((part) => mine.has(part));
  const isNewError = (found: Ruling): boolean =>
    found.severity === 'error' && partsOf(found).some((part) => !old.has(part));
  const wasOpen = new Set(before.undecided.map(({ question, because }) => question + because));
  return (
    !after.findings.some((found) => stays(found) || isNewError(found)) &&
    after.undecided.every(
      ({ question, because, rule, severity }) =>
        rule !== finding.rule && (severity !== 'error' || wasOpen.has(question + because)),
    )
  );
}

/** The network if it is not known to have intersection, and each of our nodes that is in no quorum. */
function harmsIn(questions: Questions): string[] {
  const { name, fbas, own } = questions.network;
  const { status } = questions.intersection();
  const alive = greatestQuorum(fbas, allNodes(fbas));
  const halted = own.filter((node) => !alive[node]).map((node) => `${name} halts ${fbas.ids[node]}`);
  return status === 'holds' ? halted : [`${name} ${status}`, ...halted];
}
