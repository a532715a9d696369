// What is promised to programs. A line of surface.yaml may be added, and never changed or taken away.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMMANDS } from '../../src/cli/command-table.js';
import { gaugewright, read, ROOT, scratch } from '../helpers.js';

const promised = parse(read('test/release/surface.yaml'));
const words = (text) => (text ?? '').split(/\s+/).filter(Boolean).toSorted();
const entries = Object.entries(JSON.parse(read('package.json')).exports).filter(([, target]) => target.types);
const cwd = scratch();
cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
cpSync(join(ROOT, 'test/part-files/v1'), cwd, { recursive: true });

test('the entry points and the commands', () => {
  expect(entries.map(([name]) => name)).toEqual(Object.keys(promised.exports));
  expect(COMMANDS.map(({ usage }) => usage).toSorted()).toEqual(Object.keys(promised.commands).toSorted());
});

test.each(entries)('the values and types of %s', async (name, target) => {
  const source = read(target.default.replace('./dist/lib/', 'src/').replace(/js$/, 'ts'));
  const types = [...source.matchAll(/export (type )?\{([^}]*)\}/g)].flatMap(([, all, names]) =>
    names.split(',').filter((each) => all || /\btype /.test(each)),
  );
  expect(Object.keys(await import(join(ROOT, target.default))).toSorted()).toEqual(
    words(promised.exports[name].values),
  );
  expect(words(types.join(' ').replaceAll(/\btype /g, ''))).toEqual(words(promised.exports[name].types));
});

test.each(COMMANDS)('the flags of $usage', ({ usage, flags }) => {
  expect(words(flags.map(([flag]) => flag.replaceAll(/,| <.*/g, '')).join(' '))).toEqual(
    words(promised.commands[usage]),
  );
});

test('the error codes', () => {
  expect(
    words(
      read('src/core/errors.ts')
        .match(/(?<=\| ')[a-z-]+/g)
        .join(' '),
    ),
  ).toEqual(words(promised.errorCodes));
});

function fieldsOf(value, path, found) {
  if (Array.isArray(value)) {
    for (const item of value) fieldsOf(item, `${path}[]`, found);
  } else if (typeof value === 'object' && value !== null) {
    found[path] = [...new Set<string>([...(found[path] ?? []), ...Object.keys(value)])].toSorted();
    for (const [key, member] of Object.entries(value)) fieldsOf(member, `${path}.${key}`, found);
  }
  return found;
}

test.each(Object.entries(promised.json))('the JSON of %s', (line, fields) => {
  const found = fieldsOf(JSON.parse(gaugewright([...line.split(' '), '--json'], { cwd }).stdout), '$', {});
  expect(found).toMatchObject(Object.fromEntries(Object.entries(fields).map(([path, keys]) => [path, words(keys)])));
});
