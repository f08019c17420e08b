// Times the bundled CLI as a whole process. Usage: npm run bench -- [FOLDER] [--skip-baseline] [--keep]
// FOLDER holds the reference networks; without it, the rows that need them are left out.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { seeded } from '../test/helpers/random.js';
import { config, FLEETS, organization, organizations, topTierOf, validatorConfigs } from './configs.js';
import { measure, median } from './measure.js';
import { irregular, irregularReal, paperFamily } from './networks.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const flags = { 'skip-baseline': { type: 'boolean' }, keep: { type: 'boolean' } };
const { values, positionals } = parseArgs({ options: flags, allowPositionals: true });
const networks = resolve(positionals[0] ?? here('../../shared'), 'networks');
const cli = join(process.env.BUNDLE_DIR ?? here('../dist'), 'cli', 'index.js');
const scratch = mkdtempSync(join(tmpdir(), 'quorum-bench-'));
const IRREGULAR_SEEDS = 3;

let folders = 0;
function folderOf(files) {
  const folder = join(scratch, String(++folders));
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const read = (file) => JSON.parse(readFileSync(join(networks, file), 'utf8'));
const asFile = (nodes) => join(folderOf({ 'network.json': JSON.stringify(nodes) }), 'network.json');
const time = (seconds) => `${seconds.toFixed(2)} s`;
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const verdict = (met) => (met ? 'yes' : 'NO');

let peak = 0;
function exact(args, options) {
  const result = measure(cli, [...args, '--format', 'json'], options);
  if (/"inconclusive"|"exact": false/.test(result.stdout)) throw new Error(`${args.join(' ')} gave no exact answer`);
  peak = Math.max(peak, result.megabytes);
  return result;
}

function single(work, target, args, cwd) {
  const { seconds } = exact(args, { cwd });
  row(work, `${target} s`, time(seconds), verdict(seconds <= target));
}

function referenceRows() {
  const expected = Object.entries(read('expected.json'));
  const times = expected.flatMap(([file, scopes]) =>
    Object.entries(scopes).map(([scope, { splitting, blocking }]) => {
      const { seconds, stdout } = exact(['analyze', join(networks, file), '--scope', scope]);
      const [found] = JSON.parse(stdout).networks;
      const right =
        !splitting || (found.splitting.nodes.size === splitting.nodes && found.blocking.nodes.size === blocking.nodes);
      if (!right) throw new Error(`${file} has the wrong figures`);
      return seconds;
    }),
  );
  const [middle, worst] = [median(times), Math.max(...times)];
  row(
    `Analysis of the ${times.length} reference networks and scopes`,
    'median 0.4 s, worst 3 s',
    `median ${time(middle)}, worst ${time(worst)}`,
    verdict(middle <= 0.4 && worst <= 3),
  );

  const varied = expected
    .flatMap(([file], i) => {
      const [nodes, vary] = [read(file), file.startsWith('synthetic/') ? irregular : irregularReal];
      // The files in stellar-core's own format are toys of a few nodes.
      if (!Array.isArray(nodes)) return [];
      return Array.from({ length: IRREGULAR_SEEDS }, (_, seed) => vary(nodes, seeded(100 * seed + i)));
    })
    .map((nodes) => exact(['analyze', asFile(nodes)], { runs: 1 }).seconds);
  const hardest = Math.max(...varied);
  row(
    `The same made irregular (${varied.length} networks)`,
    'worst 10 s',
    `median ${time(median(varied))}, worst ${time(hardest)}`,
    verdict(hardest <= 10),
  );

  const pubnet = join(networks, 'real/pubnet-2025-07.json');
  const [top, ours] = [topTierOf(read('real/pubnet-2025-07.json')), organization('ours')];
  const named = top.slice(0, 3).map(({ domain }) => `  - { name: ${domain} is compromised, fail: [${domain}] }\n`);
  const settings = `failure-sets:\n${named.join('')}  - { name: any two, any: { count: 2, of: organizations } }\n`;
  const repository = folderOf({
    ...validatorConfigs([ours], () => [...top, ours]),
    '.stellar-quorum-lint.yml': settings,
  });
  single(
    '`check` of 3 validators with the July 2025 snapshot and 4 failure sets',
    0.5,
    ['check', '--snapshot', pubnet],
    repository,
  );
  const chances = ['--node-failure', '0.01', '--organization-failure', '0.001'];
  single('Exact probabilities for its top tier of 21 nodes', 2, ['probability', pubnet, '--scope', 'core', ...chances]);
}

function generatedRows() {
  single('Analysis of 100 organizations that share one definition', 1, ['analyze', asFile(paperFamily(100))]);
  single(
    '`check` of one config of 1,000 validators',
    1,
    ['check'],
    folderOf({ 'node.cfg': config(organizations('org', 250, 4)) }),
  );
  for (const [shape, fleet] of Object.entries(FLEETS)) {
    const [few, many] = [30, 300].map((count) => exact(['check'], { cwd: folderOf(fleet(count)) }).seconds);
    row(
      `300 configs: ${shape}`,
      '3 s, and 10 × the time of 30',
      `${time(many)}, ${(many / few).toFixed(1)} ×`,
      verdict(many <= 3 && many <= 10 * few),
    );
  }
  single('Counting the 184,549,376 quorums of 10 organizations', 1, [
    'list',
    'quorums',
    asFile(paperFamily(10)),
    '--count',
  ]);
}

function baselineRows() {
  console.log(
    "\n| Organizations | Threshold | The paper's algorithm: intersection | `analyze`: all figures |\n|---|---|---|---|",
  );
  for (let count = 3; count <= 10; count++) {
    const nodes = paperFamily(count);
    const file = asFile(nodes);
    const [baseline, ours] = [measure(here('paper-algorithm.js'), [file], { runs: 1 }), exact(['analyze', file])];
    const agree = baseline.stdout?.trim() === JSON.parse(ours.stdout).networks[0].intersection.status;
    if (baseline.stdout && !agree) throw new Error(`the two disagree on ${count} organizations`);
    row(
      count,
      nodes[0].quorumSet.threshold,
      baseline.stdout ? time(baseline.seconds) : 'over 600 s',
      time(ours.seconds),
    );
  }
}

try {
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);
  console.log(`Start-up alone (--version): ${time(measure(cli, ['--version']).seconds)}\n`);
  if (!existsSync(networks))
    console.log('No reference networks were given, so the rows that need them are left out.\n');
  console.log('| Work | Target | Measured | Met |\n|---|---|---|---|');
  if (existsSync(networks)) referenceRows();
  generatedRows();
  row('Peak memory in all of these', '300 MB', `${peak.toFixed(0)} MB`, verdict(peak <= 300));
  if (!values['skip-baseline']) baselineRows();
} finally {
  if (values.keep) console.log(`\nThe inputs are in ${scratch}`);
  else rmSync(scratch, { recursive: true });
}
