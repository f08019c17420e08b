import type { Project } from '../project/project.js';

const ACTION = 'stellar-quorum-lint/stellar-quorum-lint@main';
const FILES_LISTED = 20;

/** What `init` has learnt of the repository. */
export interface Survey {
  project: Project;
  /** The placeholders that hide a quorum set. */
  variables: string[];
  publicNetwork?: 'pubnet' | 'testnet';
}

/** Requirements are left as comments: only the operator knows which failures must be survived. */
export function settingsText({ project, variables, publicNetwork }: Survey): string {
  const paths = project.files.map(({ source }) => source.path);
  const found = paths.slice(0, FILES_LISTED).map((path) => `#   ${scalar(path)}`);
  if (paths.length > FILES_LISTED) found.push(`#   and ${paths.length - FILES_LISTED} more`);
  const network = publicNetwork ?? 'pubnet';

  const sections = [
    ['# Settings for stellar-quorum-lint. Every key is optional.', 'version: 1'],
    [
      `# Configs are found by content, so new ones are checked too. ${paths.length > 0 ? 'Found so far:' : 'None so far.'}`,
      ...found,
      '# exclude: ["old/**"]',
    ],
    variables.length > 0 && [
      '# Templates hide a quorum set until these have values.',
      '# variables:',
      ...variables.map((name) => `#   ${scalar(name)}: ""`),
    ],
    ['# The release that you run. With it, an option that it refuses is an error.', '# core-version: 27'],
    (publicNetwork !== undefined || paths.length === 0) && [
      '# Without a snapshot, your peers are assumed to use your quorum set. To get one:',
      `#   stellar-quorum-lint snapshot ${network} --output network/${network}.json`,
      `# snapshot: network/${network}.json`,
    ],
    [
      '# The failures that each of your nodes must survive.',
      '# resilience:',
      '#   crash: { nodes: 1 }',
      '#   byzantine: { nodes: 1 }',
    ],
    [
      '# The failures that you plan for.',
      '# failure-sets:',
      '#   - name: any one organization goes down',
      '#     any: { count: 1, of: organizations }',
      '#     mode: crash',
    ],
  ];
  return sections.flatMap((lines) => (lines ? `${lines.join('\n')}\n` : [])).join('\n');
}

/** `folder` is where the settings are, from the repository's root; empty for the root itself. */
export function workflowText(branch: string, folder: string): string {
  const suffix = folder && `-${slug(folder)}`;
  const inputs = ['with:', `  working-directory: ${scalar(folder)}`, `  comment-key: ${scalar(slug(folder))}`];
  return `name: Quorum lint${folder && ` ${slug(folder)}`}

# A required check stays pending for ever if it is filtered by path, or lacks merge_group in a merge queue.
on:
  pull_request:
  merge_group:
  push:
    branches: [${scalar(branch)}]

permissions:
  contents: read
  pull-requests: write

jobs:
  quorum-lint${suffix}:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ${ACTION}
${folder && inputs.map((line) => `        ${line}\n`).join('')}`;
}

export function slug(folder: string): string {
  return (
    folder
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'folder'
  );
}

function scalar(text: string): string {
  const plain = /^[a-z_][\w./-]*$/i.test(text) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(text);
  return plain ? text : JSON.stringify(text);
}
