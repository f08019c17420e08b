import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decode } from '../../../src/files/source.js';
import { renderJinja } from '../../../src/forms/jinja/index.js';

const beside = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
const source = (path, text) => decode(path, Buffer.from(text));
const VAULT =
  'secret: !vault |\n  $ANSIBLE_VAULT;1.1;AES256\n  3031\nvia: "{{ secret }}"\nrows: [{ on: "{{ gone }}" }]\n';

/** Host a's text, with ? for a placeholder and ⟨ ⟩ around what is uncertain. */
async function render(template, { shared = [beside('variables.yml') + VAULT], hosts = { a: '' }, given = {} } = {}) {
  const files = {
    template: source('t.j2', template),
    shared: shared.map((text, i) => source(`${i}.yml`, text)),
    hosts: new Map(Object.entries(hosts).map(([name, text]) => [name, [source(`${name}.yml`, text)]])),
  };
  const { mapped, flaw } = (await renderJinja(files, new Map(Object.entries(given)))).texts.get('a');
  if (flaw) return `${flaw.span.source.path}@${flaw.span.start}: ${flaw.message}`;
  const marks = { value: '?', if: '⟨', end: '⟩' };
  return mapped.tags.reduceRight(
    (text, { start, end, kind }) => text.slice(0, start) + marks[kind] + text.slice(end),
    mapped.text,
  );
}

// The right-hand sides are what Ansible's template lookup gives.
test.each(JSON.parse(beside('expressions.json')))('%s', async (template, expected) => {
  expect(await render(template)).toBe(expected);
});

describe.each(['missing', 'missing.a.b', 'nodes[0].missing', 'secret', 'via'])('%s stays a placeholder', (name) => {
  test.each([
    ['a {{ X }} b', 'a ? b'],
    ['{{ X ~ " self" }}', '? self'],
    ['{{ X | int }} {{ X | length }} {{ X + 1 }} {{ X | bool }} {{ X | b64encode }} {{ X == 1 }}', '? ? ? ? ? ?'],
    ['{{ "a" if X else "b" }}', '?'],
    ['{% if X %}a{% elif flag %}b{% else %}c{% endif %}d', '⟨abc⟩d'],
    ['{% if not flag %}a{% elif X %}b{% endif %}', '⟨ab⟩'],
    ['{% if flag or X %}a{% endif %}', 'a'],
    ['{% for n in X %}{{ n.a }};{% endfor %}', '⟨?;⟩'],
    ['{% for n in names if n != X %}{{ n }}{% endfor %}', '⟨?⟩'],
    ['{% set n = X | length %}{{ n }}', '?'],
    ['{% set n = 1 %}{% if X %}{% set n = 2 %}{% endif %}{{ n }}', '?'],
    ['{% set n = 1 %}{% if X %}{% set n %}2{% endset %}{% endif %}{{ n }}', '?'],
    ['{% set l = [] %}{% if X %}{% do l.append(1) %}{% endif %}{{ l | length }}', '?'],
    ['{% macro m() %}a{% if X %}b{% endif %}{% endmacro %}{{ m() }}', 'a?'],
    ['{% macro m() %}{{ X }}{% endmacro %}{{ m() | length }}{% if m() == "a" %}b{% endif %}', '?⟨b⟩'],
    ['{{ names | reject("equalto", X) | list }}', '?'],
  ])('in %s', async (template, expected) => {
    expect(await render(template.replaceAll('X', name))).toBe(expected);
  });
});

test.each([
  ['{{ secret | default(1) }} {{ secret is defined }}', '? ?'],
  ['{{ rows | selectattr("on") | list | length }}', '?'],
  ['{{ lookup("file", "/etc/hostname") }} {{ lookup("pipe", "id") }} {{ debug() }} {{ now() }}', '? ? ? ?'],
  ['{{ names | ipaddr }} {{ names | random }} {{ "x" | regex_replace("(") }} {{ names | length }}', '? ? ? 3'],
  ['{% include "/etc/hostname" %}\na', '?\na'],
  ['{% from "m.j2" import m %}{{ m() }}', '?'],
  ['{% set d = {} %}{% do d.update({"a": 1}) %}{{ d | length }}', '?'],
  ['{{ nodes | map(attribute="extra") | join }}', '?9?'],
  ['{% if (nodes | first).missing %}a{% endif %}', '⟨a⟩'],
  ['{{ "".constructor }}{{ names.__proto__ }}', '??'],
])('what cannot be known is not made up: %s', async (template, expected) => {
  expect(await render(template)).toBe(expected);
});

test("the settings' variables fill what is missing or encrypted", async () => {
  const given = { missing: '2', secret: 'x', flag: 'false' };
  expect(await render('{{ missing + 1 }}{{ missing | default(5) }}{{ secret }}{{ flag }}', { given })).toBe('32xTrue');
});

test('a later file wins, the host last, and a cycle has no value', async () => {
  const shared = ['a: 1\nb: { x: 1 }\nc: 1\nd: "{{ c }}"\ne: "{{ e }}"', '$ANSIBLE_VAULT;1.1\n30', 'b: { y: 2 }\nc: 2'];
  expect(await render('{{ a }}{{ b.x }}{{ b.y }}{{ d }}{{ e }}', { shared, hosts: { a: 'c: 3' } })).toBe('1?23?');
});

describe('other hosts', () => {
  const template =
    "{% for h in groups['core'] %}{{ hostvars[h].key }}{{ hostvars[h]['port'] }} {% endfor %}{{ group_names }}";
  const hosts = { a: 'key: A', b: 'key: "{{ inventory_hostname | upper }}"', w: 'key: W' };

  test.each([
    ['[eu]\na port=2\n[us]\nb\n[core:children]\neu\nus\n[core:vars]\nport=1\n[watchers]\nw\n'],
    [
      'all:\n  children:\n    core:\n      vars: { port: 1 }\n      children:\n        eu: { hosts: { a: { port: 2 } } }\n        us: { hosts: { b: } }\n',
    ],
  ])('come from an inventory: %s', async (inventory) => {
    expect(await render(template, { shared: [inventory], hosts })).toBe("A2 B1 ['core', 'eu']");
  });

  test('are in no group but `all` without one', async () => {
    expect(await render(template, { shared: [], hosts })).toBe('⟨?? ⟩?');
    expect(await render("{{ groups.all | map('extract', hostvars, 'key') | join }}", { shared: [], hosts })).toBe(
      'ABW',
    );
  });
});

test.each([
  ['a {{ b', 't.j2@2: the template was not rendered: this tag, or a bracket or string in it, is not closed'],
  ['a {% for x in names %}', 't.j2@2: the template was not rendered: this block is not closed'],
  ['a {% endif %}', 't.j2@2: the template was not rendered: this tag belongs to no open block'],
  ['a\n{{ 1 }}{% if 1 + %}{% endif %}', 't.j2@9: the template was not rendered: unexpected'],
  ['{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}', 'more than 5000000 steps'],
  ['{% for a in range(99) %}{{ "x" * 99999 }}{% endfor %}', 'writes more than 4000000 characters'],
  [
    '{% set n = namespace(s="x") %}{% for a in range(40) %}{% set n.s = [n.s, n.s] | join %}{% endfor %}',
    'MiB of memory',
  ],
])('%s is refused, and the engine goes on', async (template, message) => {
  expect(await render(template)).toContain(message);
  expect(await render('{{ 1 + 1 }}')).toBe('2');
});

test('a line may end in CR or CRLF', async () => {
  expect(await render('a\r{% if flag %}\rb\r\n{% endif %}\r\nc')).toBe('a\nb\r\nc');
});

test('broken variables are named', async () => {
  expect(await render('a', { hosts: { a: 'a: 1\nb: [' } })).toMatch(/^a\.yml@\d+: these variables are not valid YAML/);
});
