import { expect, test } from 'vitest';
import { decode } from '../../src/files/source.js';
import { placeIn } from '../../src/forms/form.js';
import { MappedText } from '../../src/forms/mapped-text.js';
import { readTexts } from '../../src/forms/read-texts.js';
import { manualConfig } from '../helpers/configs.js';

const options = { variables: new Map([['PERCENT', '67']]), named: false };
const [before, after] = manualConfig({ names: ['a', 'b', 'c', 'd'], percent: 67 }).split(/(?<=THRESHOLD_PERCENT=)67/);
const template = decode('core.j2', Buffer.from(`${before}{{ percent }}${after}`));
const values = decode('host.yml', Buffer.from('percent: 101\n'));
const written = ({ source, span }) => [source.path, source.text.slice(span.start, span.end)];
const around = (value, origin) =>
  new MappedText()
    .copy(before, 0)
    .replace(value, origin)
    .copy(after, template.text.length - after.length);
const tag = { start: before.length, end: template.text.length - after.length };

test('a finding about a value from another file points there, and no fix edits it', () => {
  const mapped = around('101', { start: 9, end: 12, source: values });
  const [loaded] = readTexts(template, [{ mapped }], options);
  expect(written(placeIn(loaded, loaded.config.problems[0].span))).toEqual(['host.yml', '101']);
  expect(placeIn(loaded, loaded.config.validators[0].span).source).toBe(template);
  expect(loaded.config.editable.tables.flatMap(({ percent }) => percent ?? [])).toEqual([]);
});

test('a span that runs on into another file stays in the first', () => {
  const mapped = around('101', { start: 9, end: 12, source: values });
  const origin = mapped.originOf({ start: before.length - 8, end: before.length + 3 });
  expect(written(placeIn({ source: template }, origin))).toEqual(['core.j2', 'PERCENT=']);
});

test('placeholders are filled in, and so are those that only the form knows', () => {
  const tagged = new MappedText().copy(before, 0).tag('?', tag, { kind: 'value', variable: { names: ['PERCENT'] } });
  const texts = [around('${PERCENT}', tag), tagged.replace(after, tag)].map((mapped) => ({ mapped }));
  expect(readTexts(template, texts, options).map(({ config }) => config.quorumSet.threshold)).toEqual([3, 3]);
});

test('the configs of one file get a label each, even those that cannot be read', () => {
  const flaw = { span: tag, message: 'broken', help: 'mend it' };
  const texts = [
    { name: 'eu', mapped: around('67', tag) },
    { name: 'us', flaw },
    { name: 'eu', flaw },
  ];
  const labels = readTexts(template, texts, options).map(({ label }) => label);
  expect(labels).toEqual(['core.j2#eu', 'core.j2#us', 'core.j2#eu[2]']);
});
