import { expect, test } from 'vitest';
import { readYaml } from './yaml.ts';

const read = (text, path = 'application.yml') => readYaml({ path, text });
const flat = (text) =>
  read(text).sections.map((section) => section.map(({ key, value }) => `${key}=${value}`).join(' '));

test.each([
  ['a:\n  b.c: d\n  "[e/f]": g', 'a.b.c=d a[e/f]=g'],
  ['a:\n  - b: c\n  - [d]', 'a[0].b=c a[1][0]=d'],
  ['a:\nb: []\nc: ~', 'a= b= c='],
  ['a: on\nb: "on"\nc: n\nd: No', 'a=true b=on c=n d=false'],
  ['a: 010\nb: 0x1F\nc: 1_000\nd: 1.10\ne: 2.0\nf: 2020-01-02', 'a=8 b=31 c=1000 d=1.1 e=2.0 f=2020-01-02'],
  ['a: &base {b: 1, c: 2}\nd:\n  c: 3\n  <<: *base', 'a.b=1 a.c=2 d.c=3 d.b=1'],
  ['a: @project.version@', 'a=@project.version@'],
  ['a:\r  b: c\r', 'a.b=c'],
])('%j is flattened as Spring does', (text, expected) => {
  expect(flat(text)).toEqual([expected]);
});

test('each document is a section', () => {
  expect(flat('a: 1\n---\na: 2')).toEqual(['a=1', 'a=2']);
});

test('a repeated key is reported', () => {
  expect(read('a: 1\na: 2').issues).toMatchObject([{ message: expect.stringContaining("'a'"), span: { start: 5 } }]);
});

const laughs = Array.from({ length: 12 }, (_, at) => `k${at + 1}: &k${at + 1} [${`*k${at},`.repeat(9)}]`).join('\n');

test.each([
  ['a:\n\tb: 1', 'not valid YAML'],
  ['a: *nothing', 'No anchor'],
  ['a: &loop [*loop]', 'levels deep'],
  [`a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, 'levels deep'],
  [`k0: &k0 x\n${laughs}`, 'repeat more than'],
])('bad YAML %# is refused with its cause', (text, cause) => {
  expect(read(text)).toMatchObject({
    sections: [],
    issues: [{ message: expect.stringContaining(cause), fatal: true }],
  });
});

test.each([
  ['brackets', (depth) => `a: ${'['.repeat(depth - 1)}x${']'.repeat(depth - 1)}`],
  ['dashes', (depth) => `a:\n${'- '.repeat(depth - 1)}x\nb: c`],
  ['indentation', (depth) => `${Array.from({ length: depth }, (_, at) => `${' '.repeat(at)}a:`).join('\n')} x\nb: c`],
])('nesting by %s is read up to the limit, and refused where it passes it', (_, nested) => {
  expect(read(nested(200)).issues).toEqual([]);
  const [{ message, span }] = read(nested(3000)).issues;
  expect(message).toContain('200 levels deep');
  expect(span.start).toBeGreaterThan(200);
  expect(span.start).toBeLessThan(nested(210).length);
});

test("another tool's YAML is left alone", () => {
  expect(read('apiVersion: v1\nname: {{ .Name }} x', 'chart/pod.yaml')).toMatchObject({ format: 'other', issues: [] });
});
