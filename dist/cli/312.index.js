(function (exports, require, module, __filename, __dirname, performance) {
"use strict";
exports.id = 312;
exports.ids = [312];
exports.modules = {

/***/ 1312:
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
// EXTERNAL MODULE: ./src/commands/check.ts + 22 modules
var check = __webpack_require__(923);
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
// EXTERNAL MODULE: ./src/files/source.ts
var source = __webpack_require__(2298);
// EXTERNAL MODULE: ./src/files/system-cause.ts
var system_cause = __webpack_require__(8948);
// EXTERNAL MODULE: ./src/files/write.ts + 1 modules
var write = __webpack_require__(2159);
// EXTERNAL MODULE: ./src/project/load-project.ts + 26 modules
var load_project = __webpack_require__(8281);
// EXTERNAL MODULE: ./src/rules/index.ts + 24 modules
var rules = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/settings/load-settings.ts
var load_settings = __webpack_require__(2367);
// EXTERNAL MODULE: ./src/settings/read-settings.ts + 1 modules
var read_settings = __webpack_require__(6938);
// EXTERNAL MODULE: ./src/settings/settings.ts + 2 modules
var settings = __webpack_require__(1340);
// EXTERNAL MODULE: ./src/support/printable.ts
var printable = __webpack_require__(1460);
// EXTERNAL MODULE: ./src/support/quote.ts
var quote = __webpack_require__(4767);
// EXTERNAL MODULE: ./src/support/redact.ts
var redact = __webpack_require__(742);
// EXTERNAL MODULE: ./src/config/node-config.ts
var node_config = __webpack_require__(1291);
// EXTERNAL MODULE: ./src/forms/template/tags.ts
var tags = __webpack_require__(5961);
// EXTERNAL MODULE: ./src/project/samples.ts
var samples = __webpack_require__(1678);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/files/glob.ts
var glob = __webpack_require__(8805);
;// CONCATENATED MODULE: ./src/cli/init/ansible.ts



const VARS_FOLDER = /^(.*?)(?<![^/])(?:group|host)_vars\//;
const VARS_FILE = /(?:^|\/)[^/.]+$|\.(?:ya?ml|json)$/;
const INVENTORY = /^(?:hosts|inventory)(?:\.(?:ini|ya?ml))?$/;
const OUR_GROUP = /stellar|core|validator/i;
/** The `templates` entries that Ansible's layout suggests: one for each inventory that is nearest to the template. */
function ansibleEntries(template, paths) {
    const within = (folder) => paths.filter((path) => path.startsWith(folder) && VARS_FILE.test(path));
    const role = /^(.*?)(?<![^/])templates\//.exec(template)?.[1];
    const ofRole = (name) => (role === undefined ? [] : within(`${role}${name}/`));
    const all = (0,collections/* unique */.Am)(paths.flatMap((path) => VARS_FOLDER.exec(path)?.[1] ?? []));
    const nearness = (folder) => folder.split('/').findIndex((name, i) => name !== template.split('/')[i]);
    const near = all.filter((folder) => nearness(folder) === Math.max(...all.map(nearness)));
    const withHosts = near.filter((folder) => within(`${folder}host_vars/`).length > 0);
    const inventories = withHosts.length > 0 ? withHosts : near.length > 0 ? near : [undefined];
    return inventories.map((folder) => {
        // The variables beside the playbook hold for every inventory, and win over its own.
        const playbooks = all.filter((other) => other !== folder && template.startsWith(other));
        const folders = folder === undefined ? [] : [folder, ...playbooks];
        const inventory = paths.filter((path) => INVENTORY.test(external_node_path_.posix.basename(path)) && path === folder + external_node_path_.posix.basename(path));
        const groups = folders.flatMap((each) => groupFiles(`${each}group_vars/`, within));
        const hosts = folder === undefined ? [] : within(`${folder}host_vars/`);
        const isNested = hosts.some((path) => path.slice(`${folder}host_vars/`.length).includes('/'));
        return {
            file: (0,glob/* escapeGlob */.yk)(template),
            variables: [...ofRole('defaults'), ...inventory, ...groups, ...ofRole('vars')].map(glob/* escapeGlob */.yk),
            each: hosts.length > 0 ? `${(0,glob/* escapeGlob */.yk)(folder)}host_vars/${isNested ? '**' : '*'}` : undefined,
        };
    });
}
/** Those of `all`, then those of the only other group, or else of the groups that are named like ours. */
function groupFiles(folder, within) {
    const groupOf = (path) => path.slice(folder.length).split(/[/.]/)[0];
    const files = within(folder);
    const others = files.filter((path) => groupOf(path) !== 'all');
    const isOnly = (0,collections/* unique */.Am)(others.map(groupOf)).length === 1;
    return [
        ...files.filter((path) => groupOf(path) === 'all'),
        ...others.filter((path) => isOnly || OUR_GROUP.test(groupOf(path))),
    ];
}

;// CONCATENATED MODULE: ./src/cli/init/description.ts









const SETS_VARIABLES = /(?:^|\.)env(?:\.|$)|^dockerfile|compose.*\.ya?ml$/i;
const RUNS_PROGRAMS = /(?:^|\.)env(?:\.|$)|^dockerfile|\.(?:ya?ml|sh|service|tf)$/i;
const HOSTS = {
    horizon: { path: /horizon/i, program: /stellar[-/]horizon/ },
    rpc: { path: /(?<![a-z])rpc/i, program: /(?:stellar|soroban)-rpc/ },
    galexie: { path: /galexie/i, program: /galexie/ },
};
const MOST_FILES = 500;
const MOST_TEMPLATES = 20;
/** A guess is kept only if more quorum sets can be analysed with it. */
async function describe(site, found, trial) {
    const repository = new Repository(site);
    let [description, project] = [{ templates: [], variables: [] }, found];
    const attempt = async (more) => {
        const next = await trial({ ...description, ...more });
        if (next && analysedIn(next) > analysedIn(project))
            [description, project] = [{ ...description, ...more }, next];
    };
    const hidden = configsOf(found).filter(({ config }) => !config.quorumSet);
    const jinja = (0,collections/* unique */.Am)(hidden.map(({ source }) => source)).filter(({ path }) => /\.(?:j2|jinja2?)$|templates\//.test(path));
    for (const { path } of jinja.slice(0, MOST_TEMPLATES)) {
        for (const entry of ansibleEntries(path, repository.paths)) {
            await attempt({ templates: [...description.templates, entry] });
        }
    }
    const variables = neededVariables(project).flatMap((name) => repository.valueOf(name) ?? []);
    if (variables.length > 0)
        await attempt({ variables });
    return [{ ...description, host: hostOf(project, repository) }, project];
}
/** Only those that a finding asks for. The others may well stand for secrets, which do not belong in the settings. */
function neededVariables(project) {
    const names = configsOf(project).flatMap(({ source, config }) => {
        const help = config.problems.find(({ rule }) => rule === 'unresolved-template')?.help;
        if (help === undefined)
            return [];
        const words = new Set(help.split(/[\s,`"]+/));
        const all = [...(0,tags/* findTags */.vU)(source.text)].flatMap((tag) => ('variable' in tag && tag.variable?.names[0]) || []);
        return all.filter((name) => words.has(name));
    });
    return (0,collections/* unique */.Am)(names).sort();
}
function configsOf({ files }) {
    return files.flatMap(({ configs }) => configs);
}
function analysedIn(project) {
    return configsOf(project).filter(({ config }) => config.quorumSet).length;
}
/** The setting holds for every config, so all must be captive, and only one host be in sight. */
function hostOf(project, repository) {
    const configs = configsOf(project);
    if (configs.length === 0 || !configs.every(({ config }) => (0,node_config/* isCaptive */.ZG)(config.runner)))
        return undefined;
    const hosts = Object.entries(HOSTS);
    const named = hosts.filter(([, { path }]) => configs.some(({ label }) => path.test(label)));
    const texts = [...repository.read(RUNS_PROGRAMS)].map(({ text }) => text);
    const seen = (0,collections/* unique */.Am)([...named, ...hosts.filter(([, { program }]) => texts.some((text) => program.test(text)))]);
    return seen.length === 1 ? seen[0][0] : undefined;
}
class Repository {
    site;
    paths;
    reals;
    constructor(site) {
        this.site = site;
        const { files } = site.listing({ path: site.cwd, real: site.cwd });
        this.reals = new Map(files.map(({ path, real }) => [site.local(path), real]));
        const isAside = (0,samples/* reasonsByPath */.od)([...this.reals.keys()]);
        this.paths = [...this.reals.keys()].filter((path) => !isAside(path));
    }
    *read(name) {
        for (const file of this.paths.filter((path) => name.test(external_node_path_.posix.basename(path))).slice(0, MOST_FILES)) {
            try {
                yield { file, text: (0,source/* decode */.D4)(file, this.site.tree.read(this.reals.get(file), limits/* LIMITS */.b.settingsBytes).bytes).text };
            }
            catch {
                // The check lists a file that cannot be read.
            }
        }
    }
    /** The value of an environment variable, if all the files that set it agree, and it is no secret. */
    valueOf(name) {
        if (!/^\w+$/.test(name) || /seed|secret|password|token/i.test(name))
            return undefined;
        const assignment = new RegExp(String.raw `^[ \t]*(?:export |ENV |- )?${name}(?:=|: )[ \t]*(\S.*)`, 'gm');
        const found = [...this.read(SETS_VARIABLES)].flatMap(({ file, text }) => Array.from(text.matchAll(assignment), ([, written]) => {
            const value = written
                .replace(/\s+#.*|\s+$/, '')
                .replace(/^(["'])([^]*)\1$/, (all, quote, inner) => (inner.includes(quote) ? all : inner));
            return { name, value, file };
        }));
        const given = found.filter(({ value }) => !value.includes('${'));
        const [value, other] = (0,collections/* unique */.Am)(given.map((each) => each.value));
        return value && other === undefined && (0,redact/* redact */.E$)(value) === value ? given[0] : undefined;
    }
}

;// CONCATENATED MODULE: ./src/cli/init/files.ts


/** Nobody can register it, since a name on GitHub has no angle brackets. */
const ACTION_PLACEHOLDER = '<OWNER>/stellar-quorum-lint@<REF>';
const FILES_LISTED = 20;
/** The part of the settings that says how the configs are read. */
function descriptionSections({ templates, variables, host }) {
    const entries = templates.flatMap(({ file, variables: files, each }) => [
        `  - file: ${scalar(file)}`,
        ...(files.length > 0 ? ['    variables:', ...files.map((path) => `      - ${scalar(path)}`)] : []),
        ...(each ? [`    each: ${scalar(each)}`] : []),
    ]);
    const values = variables.map(({ name, value, file }) => `  ${scalar(name)}: ${JSON.stringify(value)} # as in ${scalar(file)}`);
    return [
        entries.length > 0
            ? ['# Jinja templates, and the variables to render them with. Later files win.', 'templates:', ...entries]
            : [],
        values.length > 0
            ? [
                '# Values for placeholders. They are copies, so change them together with their files.',
                'variables:',
                ...values,
            ]
            : [],
        host ? ['# The program that reads these configs, and rewrites them for its captive core.', `host: ${host}`] : [],
    ].filter((lines) => lines.length > 0);
}
/** Requirements are left as comments: only the operator knows which failures must be survived. */
function settingsText(project, description) {
    const configs = configsOf(project);
    const uses = (passphrase) => configs.some(({ config }) => config.passphrase === passphrase);
    const publicNetwork = uses(node_config/* PUBLIC_PASSPHRASE */.P1) ? 'pubnet' : uses(node_config/* TEST_PASSPHRASE */.i1) ? 'testnet' : undefined;
    const variables = neededVariables(project);
    const reasons = configs.flatMap(({ config }) => config.problems.map(({ rule }) => rule));
    const reason = ['unresolved-template', 'config-fragment'].find((rule) => reasons.includes(rule));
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
        ...descriptionSections(description),
        reason !== undefined &&
            configs.every(({ config }) => !config.quorumSet) && [
            '# No quorum set here can be analysed yet, which is no pass. As an old error it does not block under only-new,',
            '# and an edit of a quorum set does.',
            'rules:',
            `  ${reason}: error`,
        ],
        variables.length > 0 && [
            '# Templates hide a quorum set until these have values under `variables`.',
            ...(description.variables.length > 0 ? [] : ['# variables:']),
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
/** The name of the check to require. */
function jobName(folder) {
    return `quorum${folder && `-${slug(folder)}`}`;
}
function workflowText({ branch, folder, action, onlyNew }) {
    const inputs = [
        ...(folder ? [`working-directory: ${scalar(folder)}`, `comment-key: ${scalar(slug(folder))}`] : []),
        ...(onlyNew ? ['only-new: true # remove this once the old errors are mended'] : []),
    ];
    const block = inputs.length > 0 ? ['with:', ...inputs.map((line) => `  ${line}`)] : [];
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

# A slow run must not write its comment over that of a later push.
concurrency:
  group: ${jobName(folder)}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  ${jobName(folder)}:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ${action}
${block.map((line) => `        ${line}\n`).join('')}`;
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

// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(5594);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/cli/init/summary.ts



const MOST_LINES = 8;
/** What the check found, in a few lines. */
function findingsLines(result) {
    const { configs, findings, notes } = result;
    const errors = findings.filter(({ severity }) => severity === 'error');
    const lines = errors.map(({ rule, message, locations }) => `  error[${rule}]: ${message} (${(0,wording/* place */.ik)(locations[0])})`);
    const rules = [...new Set(findings.filter(({ severity }) => severity !== 'error').map(({ rule }) => rule))];
    return [
        `found ${(0,words/* count */.U9)(configs.length, 'config')}: ${(0,verdict/* tally */.N4)(findings) || 'no findings'}`,
        ...few(lines),
        ...(rules.length > 0 ? [`  warnings: ${(0,words/* listed */.KE)(rules, MOST_LINES)}`] : []),
        ...result.undecided.map((text) => `  undecided: ${text}`),
        ...notes.filter((note) => note.startsWith('passed over')),
    ];
}
function descriptionLines({ templates, variables, host }) {
    return [
        ...templates.map(({ file, each }) => `  templates: renders ${file}${each ? ` for each of ${each}` : ''}`),
        ...variables.map(({ name, file }) => `  variables: ${name}, copied from ${file}`),
        ...(host ? [`  host: ${host}`] : []),
    ];
}
/** The files that stay unchecked, each with the cause. */
function unreadLines(unread) {
    return unread.length > 0 ? ['could not read:', ...few(unread.map(({ file, reason }) => `  ${file}: ${reason}`))] : [];
}
function few(lines) {
    return lines.length > MOST_LINES + 1
        ? [...lines.slice(0, MOST_LINES), `  and ${lines.length - MOST_LINES} more`]
        : lines;
}

;// CONCATENATED MODULE: ./src/cli/init.ts























const ADDRESS = /^(?:[\w-]+\/[\w./-]+@[\w./+-]+|\.\/[\w./-]*)$/;
/** Writes settings and a workflow where there are none yet, and tells what the check finds with them. */
async function runInit(cwd, { action } = {}) {
    if (action !== undefined && !ADDRESS.test(action)) {
        throw new input_error/* InputError */.d(`--action must be OWNER/REPOSITORY@REF or a path that starts with ./, not ${(0,quote/* quoted */.T)(action)}`);
    }
    const site = new files_site/* Site */._(external_node_fs_.realpathSync.native(cwd), new disk_tree/* DiskTree */.C());
    const folder = (0,paths/* relativePath */.iZ)(site.root, site.cwd);
    const workflows = (0,external_node_path_.join)(site.root, '.github', 'workflows');
    const workflow = (0,external_node_path_.join)(workflows, `stellar-quorum-lint${folder && `-${slug(folder)}`}.yml`);
    // Throws if a link would take the workflow out of the repository.
    for (const path of [(0,external_node_path_.dirname)(workflows), workflows])
        site.typed(path);
    const left = (path) => `left ${site.local(path)} as it is`;
    const oldSettings = exists(site, (0,external_node_path_.join)(site.cwd, settings/* SETTINGS_FILE */.tP)) ? settings/* SETTINGS_FILE */.tP : (0,load_settings/* misnamedSettings */.M7)(site);
    const written = oldSettings ? [left((0,external_node_path_.join)(site.cwd, oldSettings))] : await writeSettings(site);
    const { lines, hasErrors, obstacle } = await tryCheck(cwd);
    const next = [`run \`stellar-quorum-lint\` for the whole report, and set your requirements in ${settings/* SETTINGS_FILE */.tP}`];
    const oldWorkflow = exists(site, workflow) ? workflow : workflowInUse(site, workflows, folder);
    if (oldWorkflow)
        written.push(left(oldWorkflow));
    else {
        const branch = defaultBranch(site.root);
        const text = workflowText({ branch, folder, action: action ?? ACTION_PLACEHOLDER, onlyNew: hasErrors });
        written.push(create(site, workflow, text));
        if (hasErrors)
            written.push('  only-new: the errors above do not block, and any new one does');
        if (!action)
            next.unshift(`in the workflow, replace ${ACTION_PLACEHOLDER} by the address of your copy of the Action`);
        next.push(obstacle ? `the workflow fails until ${obstacle}` : `require the check \`${jobName(folder)}\` on ${branch}`);
    }
    const all = [...lines, '', ...written, '', ...next.map((step) => `next: ${step}`)];
    return (0,redact/* redact */.E$)((0,printable/* withoutWorkflowCommands */.CA)(`${all.map(printable/* printable */.g$).join('\n')}\n`));
}
async function writeSettings(site) {
    const request = { cwd: site.cwd, paths: [], ruleIds: rules/* RULE_IDS */.Iu };
    const trial = async (description) => {
        const text = descriptionSections(description).flat().join('\n');
        try {
            return await (0,load_project/* loadProject */.g)({
                ...request,
                settings: await (0,read_settings/* readSettings */.s)((0,source/* decode */.D4)(settings/* SETTINGS_FILE */.tP, Buffer.from(text)), rules/* RULE_IDS */.Iu),
            });
        }
        catch (error) {
            if (error instanceof input_error/* InputError */.d)
                return undefined;
            throw error;
        }
    };
    const [description, project] = await describe(site, await (0,load_project/* loadProject */.g)(request), trial);
    const text = (0,redact/* redact */.E$)(settingsText(project, description));
    return [create(site, (0,external_node_path_.join)(site.cwd, settings/* SETTINGS_FILE */.tP), text), ...descriptionLines(description)];
}
/** `obstacle` is what must happen before the workflow can pass, even under only-new. */
async function tryCheck(cwd) {
    try {
        const project = await (0,load_project/* loadProject */.g)({ cwd, paths: [], ruleIds: rules/* RULE_IDS */.Iu });
        const unread = unreadLines(unreadOf(project));
        if (project.files.length === 0) {
            return {
                lines: ['found no stellar-core config yet', ...unread],
                hasErrors: false,
                obstacle: 'there is a config to check',
            };
        }
        const result = await (0,check/* check */.z)({ cwd });
        const hasErrors = result.findings.some(({ severity }) => severity === 'error');
        const obstacle = result.verdict === 'inconclusive' ? 'what is undecided above is decided' : undefined;
        return { lines: [...findingsLines(result), ...unread], hasErrors, obstacle };
    }
    catch (error) {
        if (!(error instanceof input_error/* InputError */.d))
            throw error;
        return { lines: [`the check does not run: ${error.message}`], hasErrors: false, obstacle: 'the check runs' };
    }
}
function unreadOf(project) {
    const configs = configsOf(project).flatMap(({ label, config }) => {
        const hidden = config.problems.find(({ rule }) => rule === 'unresolved-template');
        const reason = hidden ? `${hidden.message}; ${hidden.help}` : 'its quorum set cannot be worked out';
        return config.quorumSet ? [] : { file: label, reason };
    });
    return [...configs, ...project.skipped.filter(({ unread }) => unread)];
}
/** A link that leads nowhere counts too. */
function exists(site, path) {
    return site.names((0,external_node_path_.dirname)(path)).includes((0,external_node_path_.basename)(path));
}
function create(site, path, text) {
    (0,write/* makeFolderFor */.IS)(path);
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


/***/ })

};
;
})
