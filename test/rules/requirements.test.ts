import { expect } from 'vitest';
import { flatNetwork } from '../helpers/configs.js';
import { keyOf } from '../helpers/keys.js';
import { flat, flatSnapshot, FOUR, operator, SETTINGS, settings, UNSAFE, watcher } from '../helpers/run-check.js';
import { ruleCases } from './cases.js';

const SEVEN = [...'abcdefg'];
const yaml = (text) => ({ [SETTINGS]: `${text}\n` });
const resilience = (text) => yaml(`resilience: { ${text} }`);
const failureSet = (text, more = '') => yaml(`failure-sets: [{ name: x, ${text} }]\n${more}`);
const four = { 'w.cfg': watcher(FOUR) };
/** Of seven that need five, `w` heeds only two. */
const fragile = { ...flatNetwork(SEVEN), 'w.cfg': watcher(['a', 'b'], { options: UNSAFE }) };

ruleCases('resilience', {
  valid: {
    'requirements that are just met': {
      ...operator('abcdefg'),
      ...resilience('crash: { nodes: 5, organizations: 2 }, byzantine: { nodes: 2, organizations: 2 }'),
    },
    'a weak peer, though the network as a whole survives no crash': {
      'w.cfg': watcher(SEVEN),
      'net.json': flatSnapshot(5, SEVEN, { g: { quorumSet: flat(1, ['a']) } }),
      ...settings({ snapshot: 'net.json', resilience: { crash: { nodes: 1 } } }),
    },
    'a weak node whose file is ignored': {
      ...fragile,
      ...settings({ resilience: { crash: { nodes: 2 } }, ignore: [{ rule: 'resilience', file: 'w.cfg' }] }),
    },
  },
  invalid: {
    'too many crashes': [
      { ...four, ...resilience('crash: { nodes: 2 }') },
      { severity: 'error', message: 'w does not survive 2 crashed nodes', at: ['w.cfg:4:19', `${SETTINGS}:1:31`] },
    ],
    'a split among the peers, which its own figures do not show': [
      {
        'w.cfg': watcher(SEVEN),
        'net.json': flatSnapshot(4, SEVEN),
        ...yaml('snapshot: net.json\nresilience: { byzantine: { nodes: 1 } }'),
      },
      { details: [expect.stringMatching(/^if \w lies, w is open to a split$/)] },
    ],
    'what is lacking': [
      { ...operator('abc'), ...resilience('byzantine: { organizations: 1 }') },
      { help: expect.stringMatching(/surviving 1 lying organization takes at least 4, and there are 3$/) },
    ],
    'the other nodes, though a weaker one is ignored': [
      {
        ...fragile,
        ...settings({ resilience: { crash: { nodes: 3 } }, ignore: [{ rule: 'resilience', file: 'w.cfg' }] }),
      },
      { details: [expect.stringMatching(/^if \w, \w and \w crash, /)] },
    ],
  },
});

const located = (fields) => ({
  ...four,
  'net.json': flatSnapshot(3, FOUR, Object.fromEntries(FOUR.map((name, i) => [name, fields(i)]))),
});
const hosted = located((i) => ({ isp: i < 2 ? 'Cloud' : `Rack ${i}`, geoData: { countryName: `Land ${i}` } }));
const twoOfThree = { 'w.cfg': watcher(['a', 'b', 'c'], { percent: 66, options: UNSAFE }) };

ruleCases('failure-set', {
  valid: {
    'a name': { ...four, ...failureSet('fail: [a]') },
    'an organization and a key, as crashes': {
      ...operator('abcd'),
      ...failureSet(`fail: [b.example, ${keyOf('c1')}], mode: crash`),
    },
    'a crash where a lie would split': { ...twoOfThree, ...failureSet('fail: [a], mode: crash') },
    'the failure of one of our own': { ...flatNetwork(FOUR), ...failureSet('fail: [a.cfg]') },
    'any one organization': { ...operator('abcd'), ...failureSet('any: { count: 1, of: organizations }') },
    'any one country': { ...hosted, ...failureSet('any: { count: 1, of: countries }', 'snapshot: net.json') },
    'a list that leaves the weak node out': { ...fragile, ...failureSet('fail: [a], intact: [b, c]') },
  },
  invalid: {
    'a halt': [
      { ...four, ...failureSet('fail: [a, b]') },
      {
        severity: 'error',
        message: 'w does not survive the failure set "x"',
        details: ['if a and b crash, w is left without a quorum'],
        at: ['w.cfg:4:19', `${SETTINGS}:1:16`],
      },
    ],
    'a split': [{ ...twoOfThree, ...failureSet('fail: [a]') }, { details: ['if a lies, w is open to a split'] }],
    'two organizations that crash': [
      { ...operator('abcd'), ...failureSet('any: { count: 2, of: organizations }, mode: crash') },
      { message: 'a1, a2 and a3 do not keep a quorum in the failure set "x"' },
    ],
    'a provider': [
      { ...hosted, ...failureSet('any: { count: 1, of: providers }', 'snapshot: net.json') },
      { details: ['if Cloud crashes, w is left without a quorum'] },
    ],
    'peers, with `all`': [
      { ...four, ...failureSet('fail: [a, b], intact: all') },
      { message: 'c, d and w do not survive the failure set "x"' },
    ],
    'a node of the list': [
      { ...fragile, ...failureSet('fail: [a], intact: [w]') },
      { at: ['w.cfg:4:19', `${SETTINGS}:1:16`] },
    ],
    'any nodes, though a weaker one is ignored': [
      { ...fragile, ...failureSet('any: { count: 3, of: nodes }', 'ignore: [{ rule: failure-set, file: w.cfg }]') },
      { details: [expect.stringMatching(/^if \w, \w and \w /)] },
    ],
  },
});

// A well-behaved node of four that need three is intact if at most one other fails: 0.9³ + 3 × 0.9² × 0.1 = 0.972.
const probability = (minimum, more = '') => ({
  ...flatNetwork(FOUR),
  ...yaml(`probability: { node-failure: 0.1, minimum: ${minimum}${more} }`),
});

ruleCases('intactness-probability', {
  valid: {
    'a minimum that is exactly met': probability(0.972),
    'certainty, if at most one fails': probability(1, ', model: at-most-one'),
  },
  invalid: {
    'a higher minimum': [
      probability(0.973),
      {
        severity: 'error',
        details: [
          expect.stringMatching(
            /^unless it fails itself, \w keeps a quorum and is safe from a split with probability 0.972$/,
          ),
        ],
      },
    ],
    'only the nodes that rely on a shaky one': [
      probability(0.972, ', nodes: { d: 0.5 }'),
      { message: 'a, b and c are less likely to survive than the required 0.972' },
    ],
  },
});
