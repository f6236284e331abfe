import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newElement } from './element.ts';
import { parseTree } from './parse.ts';
import { PlainReader } from './plain.ts';

const BEANS = [
  '<bean id="a" class="x.A"/>',
  '<bean id="b"\r\n\tclass="x.B" >\r\n  <property name="p" ref="a" />\r\n  <constructor-arg><list> </list></constructor-arg>\n</bean>',
  '<bean id="c" xmlns:q="urn:q" q:r="s>t"><q:u/><null></null></bean>',
  '<bean id="d"><!-- <bean id="e"/> --><value>f &amp; g</value></bean>',
  `<bean id='h' name="é"/>`,
  '<!-- <x/> <bean id="i"/> -->',
  '<![CDATA[<x/> <bean id="j"/>]]>',
  '<x><bean id="k"/></x>',
  'words',
];
const DAMAGE = [...'<>/"\'&= \t\r\n\0é:'.split(''), '', ' id="z"', '</bean>', '<!--', '...', '<?p?>'];

/** Only `<bean` is read directly, so under a name of the same length the XML parser reads it all. */
function treeOf(text, name) {
  const heard = [];
  const tree = parseTree({ path: 'a.xml', text: text.replaceAll('bean', name) }, ({ span }) => heard.push(span.start));
  const plain = (key, value) => (key === 'parent' ? undefined : value instanceof Map ? [...value] : value);
  return JSON.stringify([tree, heard], plain).replaceAll(name, 'bean');
}

it('gives the tree and the errors that the XML parser gives', () => {
  const parts = fc.array(fc.tuple(fc.constantFrom('', '\n  ', '\r\n'), fc.constantFrom(...BEANS)), { minLength: 2 });
  const damages = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...DAMAGE)), { maxLength: 2 });
  fc.assert(
    fc.property(parts, damages, (beans, edits) => {
      const text = edits.reduce(
        (whole, [at, cut, put]) => whole.slice(0, at % whole.length) + put + whole.slice((at % whole.length) + cut),
        `<root xmlns="urn:r">${beans.flat().join('')}</root>`,
      );
      expect(treeOf(text, 'bean')).toBe(treeOf(text, 'beak'));
    }),
    { seed: 11, numRuns: 3000 },
  );
});

it('reads tags and simple attributes, and declines the rest', () => {
  const top = newElement('', { file: 'a.xml', start: 0, end: 0 });
  const isRead = (text) => new PlainReader(text, 'a.xml').read(0, top) !== undefined;
  expect(BEANS.slice(0, 5).map(isRead)).toEqual([true, true, true, false, false]);
});
