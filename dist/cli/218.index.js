export const id = 218;
export const ids = [218];
export const modules = {

/***/ 8218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInit: () => (/* binding */ runInit)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/node-config.ts
var node_config = __webpack_require__(1291);
// EXTERNAL MODULE: ./src/files/disk-tree.ts
var disk_tree = __webpack_require__(8807);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(5071);
// EXTERNAL MODULE: ./src/files/input-error.ts
var input_error = __webpack_require__(5120);
// EXTERNAL MODULE: ./src/files/limits.ts
var limits = __webpack_require__(9507);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/files/site.ts + 2 modules
var files_site = __webpack_require__(7252);
// EXTERNAL MODULE: ./src/files/system-cause.ts
var system_cause = __webpack_require__(8948);
// EXTERNAL MODULE: ./src/files/write.ts
var write = __webpack_require__(9600);
// EXTERNAL MODULE: ./src/forms/template/tags.ts
var tags = __webpack_require__(5961);
// EXTERNAL MODULE: ./src/project/load-project.ts + 7 modules
var load_project = __webpack_require__(4718);
// EXTERNAL MODULE: ./src/settings/load-settings.ts + 2 modules
var load_settings = __webpack_require__(8408);
// EXTERNAL MODULE: ./src/settings/settings.ts + 2 modules
var settings_settings = __webpack_require__(1340);
// EXTERNAL MODULE: ./src/support/redact.ts
var redact = __webpack_require__(742);
;// CONCATENATED MODULE: ./src/cli/init-files.ts
const ACTION = 'stellar-quorum-lint/stellar-quorum-lint@main';
const FILES_LISTED = 20;
/** Requirements are left as comments: only the operator knows which failures must be survived. */
function settingsText({ project, variables, publicNetwork }) {
    const paths = project.files.map(({ source }) => source.path);
    const found = paths.slice(0, FILES_LISTED).map((path) => `#   ${scalar(path)}`);
    if (paths.length > FILES_LISTED)
        found.push(`#   and ${paths.length - FILES_LISTED} more`);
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
function workflowText(branch, folder) {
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
function slug(folder) {
    return (folder
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join('-') ?? 'folder');
}
function scalar(text) {
    const plain = /^[a-z_][\w./-]*$/i.test(text) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(text);
    return plain ? text : JSON.stringify(text);
}

;// CONCATENATED MODULE: ./src/cli/init.ts

















/** Writes settings and a workflow, where there are none yet. */
async function runInit(cwd, ruleIds) {
    const site = new files_site/* Site */._(external_node_fs_.realpathSync.native(cwd), new disk_tree/* DiskTree */.C());
    const folder = (0,paths/* relativePath */.iZ)(site.root, site.cwd);
    const workflows = (0,external_node_path_.join)(site.root, '.github', 'workflows');
    const workflow = (0,external_node_path_.join)(workflows, `stellar-quorum-lint${folder && `-${slug(folder)}`}.yml`);
    // Throws if a link would take the workflow out of the repository.
    for (const path of [(0,external_node_path_.dirname)(workflows), workflows])
        site.typed(path);
    const lines = [];
    const left = (path) => lines.push(`left ${site.local(path)} as it is`);
    const settings = (0,external_node_path_.join)(site.cwd, settings_settings/* SETTINGS_FILE */.tP);
    const oldSettings = exists(site, settings) ? settings_settings/* SETTINGS_FILE */.tP : (0,load_settings/* misnamedSettings */.M7)(site);
    if (oldSettings)
        left((0,external_node_path_.join)(site.cwd, oldSettings));
    else {
        const project = await (0,load_project/* loadProject */.g)({ cwd, paths: [], ruleIds });
        const count = project.files.flatMap(({ configs }) => configs).length;
        lines.push(count === 0 ? 'found no stellar-core config yet' : `found ${count} config${count === 1 ? '' : 's'}`);
        lines.push(create(site, settings, (0,redact/* redact */.E$)(settingsText(survey(project)))));
    }
    const oldWorkflow = exists(site, workflow) ? workflow : workflowInUse(site, workflows, folder);
    if (oldWorkflow)
        left(oldWorkflow);
    else
        lines.push(create(site, workflow, workflowText(defaultBranch(site.root), folder)));
    return `${lines.join('\n')}\nnext: run \`stellar-quorum-lint\`, and set your requirements in ${settings_settings/* SETTINGS_FILE */.tP}\n`;
}
/** A link that leads nowhere counts too. */
function exists(site, path) {
    return site.names((0,external_node_path_.dirname)(path)).includes((0,external_node_path_.basename)(path));
}
function create(site, path, text) {
    (0,write/* makeFolderFor */.I)(path);
    try {
        (0,external_node_fs_.writeFileSync)(path, text, { flag: 'wx' });
    }
    catch (error) {
        throw new input_error/* InputError */.d(`cannot be written: ${(0,system_cause/* systemCause */.z)(error)}`, site.local(path));
    }
    return `wrote ${site.local(path)}`;
}
/** A workflow of another name that runs the Action on this folder. */
function workflowInUse(site, workflows, folder) {
    const paths = site.names(workflows).map((name) => (0,external_node_path_.join)(workflows, name));
    return paths.find((path) => {
        const target = site.tree.resolve(path);
        if (target?.kind !== 'file' || !/\.ya?ml$/.test(path))
            return false;
        const text = Buffer.from(site.tree.read(target.real, limits/* LIMITS */.b.settingsBytes).bytes).toString();
        if (!/^[ -]*uses: *\S*\/stellar-quorum-lint@/m.test(text))
            return false;
        const folders = [...text.matchAll(/^ *working-directory: *["']?([^"'\r\n]*)/gm)].map(([, name]) => name.trim());
        return folder === '' ? folders.length === 0 : folders.includes(folder);
    });
}
function defaultBranch(root) {
    const ref = (name) => (0,git/* gitOutput */.oM)(root, ['symbolic-ref', '--quiet', name])?.trim();
    const isBranch = (name) => (0,git/* gitOutput */.oM)(root, ['show-ref', '--verify', `refs/heads/${name}`]) !== undefined;
    return (ref('refs/remotes/origin/HEAD')?.replace('refs/remotes/origin/', '') ??
        ['main', 'master'].find(isBranch) ??
        ref('HEAD')?.replace('refs/heads/', '') ??
        'main');
}
function survey(project) {
    const configs = project.files.flatMap((file) => file.configs);
    const uses = (passphrase) => configs.some(({ config }) => config.passphrase === passphrase);
    const testnet = uses(node_config/* TEST_PASSPHRASE */.i1) ? 'testnet' : undefined;
    const variables = [...new Set(configs.flatMap(neededVariables))].sort();
    return { project, variables, publicNetwork: uses(node_config/* PUBLIC_PASSPHRASE */.P1) ? 'pubnet' : testnet };
}
/** Only those that a finding asks for. The others may well stand for secrets, which do not belong in the settings. */
function neededVariables({ source, config }) {
    const help = config.problems.find(({ rule }) => rule === 'unresolved-template')?.help;
    if (help === undefined)
        return [];
    const words = new Set(help.split(/[\s,`"]+/));
    const names = [...(0,tags/* findTags */.v)(source.text)].flatMap((tag) => ('variable' in tag && tag.variable?.names[0]) || []);
    return names.filter((name) => words.has(name));
}


/***/ })

};
