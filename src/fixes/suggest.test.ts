import { describe, expect, it } from 'vitest';
import { beans } from '../testing/diagnose.ts';
import { suggestFixes } from './suggest.ts';
import { fixesOf, java, workspaceOf } from './testing.ts';

const APP = '@ComponentScan class App {}';
const BOOT_APP = '@SpringBootApplication class App {}';
const STORES = [
  'interface Store {}',
  '@Component class Disk implements Store {}',
  '@Component class Memory implements Store {}',
];
const titles = (fixes) => fixes.map(({ title }) => title);

describe('which fixes are offered', () => {
  it('has none for an unknown problem', async () => {
    expect(await suggestFixes(workspaceOf({ 'a.xml': beans('<bean id="a" class="a.A"/>') }), 'cycle:a')).toEqual([]);
  });

  it('puts the flag last, as plain data', async () => {
    const cycle = ['@Component class A { @Autowired B b; }', '@Component class B { @Autowired A a; }'];
    const fixes = await fixesOf('cycle', java('shop', BOOT_APP, ...cycle));
    expect(fixes.map(({ kind }) => kind)).toEqual(['cause', 'cause', 'workaround']);
    expect(fixes[2].files['application.properties']).toBe('spring.main.allow-circular-references=true\n');
    expect(structuredClone(fixes)).toEqual(fixes);
  });

  it('drops a fix that brings another error', async () => {
    const files = java('shop', APP, '@Component class A { A(B b) {} }', 'class B { B(C c) {} }', 'interface C {}');
    expect(await fixesOf('missing-bean', files)).toEqual([]);
  });

  it('fixes one of two errors of a bean, and says that the other remains', async () => {
    const files = java(
      'shop',
      APP,
      '@Component class A { @Autowired B b; @Autowired C c; }',
      'class B {}',
      'class C {}',
    );
    expect((await fixesOf('missing-bean', files))[0]).toMatchObject({
      title: 'Annotate B with @Component',
      verdict: 'fails',
    });
  });

  it('does not take a profile that drops the consumer for a cure', async () => {
    const files = java(
      'shop',
      APP,
      '@Component @Profile("!dev") class A { A(B b) {} }',
      '@Component @Profile("dev") class B {}',
    );
    expect(titles(await fixesOf('missing-bean', files))).toEqual(['Remove @Profile from B']);
  });

  it('guesses at the next nearest name rather than have a bean ask for itself', async () => {
    const xml = beans(
      '<bean id="orderStores" class="a.A"><property name="b" ref="orderStore"/></bean><bean id="orderStock" class="a.B"/>',
    );
    expect(titles(await fixesOf('missing-bean', { 'a.xml': xml }))[0]).toBe("Correct 'orderStore' to 'orderStock'");
  });

  it('does not let the log of the old run veto a fix', async () => {
    const log = `org.springframework.beans.factory.BeanCreationException: Error creating bean with name 'a' defined in class path resource [a.xml]: Cannot resolve reference to bean 'stokc' while setting bean property 'stock'
Caused by: org.springframework.beans.factory.NoSuchBeanDefinitionException: No bean named 'stokc' available`;
    const xml = beans(
      '<bean id="a" class="a.A"><property name="stock" ref="stokc"/></bean><bean id="stock" class="a.B"/>',
    );
    expect((await fixesOf('missing-bean', { 'a.xml': xml, 'run.log': log }))[0].title).toBe(
      "Correct 'stokc' to 'stock'",
    );
  });
});

describe('in Java', () => {
  it('keeps tabs and CRLF, and sorts the import in', async () => {
    const files = java('shop', APP, ...STORES, '@Component\nclass Cart {\n\t@Autowired\n\tStore store;\n}');
    files['shop/Cart.java'] = files['shop/Cart.java'].replaceAll('\n', '\r\n');
    const fix = (await fixesOf('ambiguous-bean', files)).find(({ title }) => title.includes("'disk' with"));
    expect(fix.files['shop/Cart.java'].split('\r\n')).toEqual([
      'package shop;',
      '',
      'import org.springframework.beans.factory.annotation.Autowired;',
      'import org.springframework.beans.factory.annotation.Qualifier;',
      'import org.springframework.stereotype.Component;',
      '',
      '@Component',
      'public class Cart {',
      '\t@Autowired',
      '\t@Qualifier("disk")',
      '\tStore store;',
      '}',
      '',
    ]);
  });

  it('writes an annotation in full where its simple name is taken', async () => {
    const files = java(
      'shop',
      APP,
      'class Lazy {}',
      '@Component class A { A(B b) {} }',
      '@Component class B { B(A a) {} }',
    );
    expect((await fixesOf('cycle', files))[0].files['shop/A.java']).toContain(
      'A(@org.springframework.context.annotation.Lazy B b)',
    );
  });

  it("writes out Lombok's constructor to annotate its parameter", async () => {
    const cart = '@Component\n@RequiredArgsConstructor\nclass Cart {\n  private final Store diskStore;\n}';
    const [fix] = await fixesOf('ambiguous-bean', java('shop', APP, ...STORES, cart));
    expect(fix.files['shop/Cart.java']).toContain(
      '  public Cart(@Qualifier("disk") Store diskStore) {\n    this.diskStore = diskStore;\n  }',
    );
    expect(fix.files['shop/Cart.java']).not.toContain('RequiredArgsConstructor');
  });

  it('cuts every loop of a knot at once', async () => {
    const knot = ['A { A(B b, C c) {} }', 'B { B(A a, C c) {} }', 'C { C(A a, B b) {} }'].map(
      (each) => `@Component class ${each}`,
    );
    expect(await fixesOf('cycle', java('shop', BOOT_APP, ...knot))).toMatchObject([
      { title: 'Break all the loops with @Lazy in 3 places', verdict: 'starts' },
    ]);
  });

  it('makes no lazy proxy of a final class', async () => {
    const files = java('shop', BOOT_APP, '@Component class A { A(B b) {} }', '@Component final class B { B(A a) {} }');
    expect(titles(await fixesOf('cycle', files))).toEqual(["Inject 'a' into 'b' with @Lazy"]);
  });

  const withSetter = async (body, ...others) => {
    const a = `@Component\nclass A {\n  private final B b;\n\n  A(B b) {\n    ${body}\n  }\n}`;
    const fixes = await fixesOf(
      'cycle',
      java('shop', APP, a, '@Component class B { B(A a) {} void run() {} }', ...others),
    );
    return fixes.find(({ title }) => title === "Give 'a' its 'b' through a setter")?.files['shop/A.java'];
  };

  it('moves a parameter to a setter, and takes final off its field', async () => {
    expect(await withSetter('this.b = b;')).toContain(
      '  private B b;\n\n  A() {\n  }\n\n  @Autowired\n  public void setB(B b) {\n    this.b = b;\n  }\n}',
    );
  });

  it('leaves a constructor that uses the parameter, or that other code calls', async () => {
    expect(await withSetter('this.b = b; b.run();')).toBeUndefined();
    expect(await withSetter('this.b = b;', 'class C { Object a = new A(null); }')).toBeUndefined();
  });

  it('renames a bean together with the qualifier that meant it', async () => {
    const files = {
      ...java(
        'shop',
        APP,
        '@Component class Cart { Cart(@Qualifier("report") shop.b.Report b, @Qualifier("report") shop.a.Report a) {} }',
      ),
      ...java('shop.a', '@Component class Report {}'),
      ...java('shop.b', '@Component class Report {}'),
    };
    const [fix] = await fixesOf('name-conflict', files);
    expect(fix.verdict).toBe('starts');
    expect(fix.files['shop/Cart.java']).toContain(
      '@Qualifier("bReport") shop.b.Report b, @Qualifier("report") shop.a.Report a',
    );
  });

  it('injects by interface only if the code calls nothing else', async () => {
    const using = (call) =>
      java(
        'shop',
        '@ComponentScan @EnableAsync class App {}',
        'interface Mailer { void send(); }',
        '@Component class Smtp implements Mailer { @Async public void send() {} public void reset() {} }',
        `@Component class Signup { private final Smtp mail; Signup(Smtp smtp) { mail = smtp; } void run() { mail.${call}(); } }`,
      );
    const settings = { runtime: 'spring-6.2' };
    expect((await fixesOf('wrong-type', using('send'), settings))[0].files['shop/Signup.java']).toContain(
      'final Mailer mail; Signup(Mailer smtp)',
    );
    expect(titles(await fixesOf('wrong-type', using('reset'), settings))).toEqual([
      'Proxy classes instead of interfaces',
    ]);
  });

  it('keeps a field static when static code reads it', async () => {
    const tools = '@Component\nclass Tools {\n  @Autowired static B b;\n  static B get() { return b; }\n}';
    const [fix] = await fixesOf('ignored-injection', java('shop', APP, tools, '@Component class B {}'));
    expect(fix.files['shop/Tools.java']).toContain('  @Autowired\n  public void setB(B b) {\n    Tools.b = b;\n  }');
  });

  it('makes a configuration of a class whose @Bean method nothing loads', async () => {
    const files = java(
      'shop',
      APP,
      '@Component class A { A(B b) {} }',
      'interface B {}',
      'class Parts { @Bean B b() { return new B() {}; } }',
    );
    expect(titles(await fixesOf('missing-bean', files))).toEqual(['Annotate Parts with @Configuration']);
  });

  it("keeps the application's own package when it widens Boot's scan", async () => {
    const files = {
      ...java('shop', BOOT_APP, '@Component class A { A(lib.B b) {} }'),
      ...java('lib', '@Component class B {}'),
    };
    expect((await fixesOf('missing-bean', files))[0].files['shop/App.java']).toContain(
      '@SpringBootApplication(scanBasePackages = {"shop", "lib"})',
    );
  });
});

describe('in XML and JSON', () => {
  it('corrects a near spelling, or adds an alias', async () => {
    const xml = beans("\n  <bean id='a' class='a.A' depends-on='stokc'/>\n  <bean id='stock' class='a.B' />\n");
    const [corrected, aliased] = await fixesOf('missing-bean', { 'a.xml': xml });
    expect(corrected.files['a.xml']).toContain("depends-on='stock'");
    expect(aliased.files['a.xml']).toContain("class='a.B' />\n  <alias name='stock' alias='stokc' />\n");
  });

  it('renames a bean together with the references in its own file', async () => {
    const file = (name) =>
      beans(
        `<bean id="pool" class="a.Pool"/><bean id="${name}" class="a.Dao"><property name="pool" ref="pool"/></bean>`,
      );
    const [fix] = await fixesOf(
      'override',
      { 'orders.xml': file('a'), 'stock.xml': file('b') },
      { entries: ['orders.xml', 'stock.xml'] },
    );
    expect(fix.files).toEqual({
      'orders.xml': file('a').replace('id="pool"', 'id="ordersPool"').replace('ref="pool"', 'ref="ordersPool"'),
      'stock.xml': file('b'),
    });
  });

  it('renumbers the arguments that follow one that becomes a property', async () => {
    const xml = beans(
      '<bean id="a" class="a.A"><constructor-arg index="0" ref="b"/><constructor-arg index="1" value="x"/></bean><bean id="b" class="a.B"><constructor-arg ref="a"/></bean>',
    );
    expect((await fixesOf('cycle', { 'a.xml': xml }))[0].files['a.xml']).toContain(
      '<constructor-arg index="0" value="x"/><property name="b" ref="b"/></bean>',
    );
  });

  it('declares the namespace that it needs', async () => {
    const xml =
      '<beans xmlns="http://www.springframework.org/schema/beans">\n  <bean class="shop.A"/>\n  <bean class="shop.B"/>\n</beans>';
    const [fix] = await fixesOf('ignored-injection', {
      'a.xml': xml,
      ...java('shop', 'class A { @Autowired B b; }', 'class B {}'),
    });
    expect(fix.files['a.xml']).toContain(
      'xmlns:context="http://www.springframework.org/schema/context">\n  <context:annotation-config/>\n  <bean',
    );
  });

  it('writes out a short JSON definition to change it', async () => {
    const [setter] = await fixesOf('cycle', { 'a.json': '{ "beans": { "a": ["b"], "b": ["a"] } }' });
    expect(JSON.parse(setter.files['a.json']).beans.a).toEqual({ properties: { b: 'b' } });
    const tie = '{ "types": { "p.X": "p.T" }, "beans": { "a": { "inject": "p.T" }, "x": "p.X", "y": "p.X" } }';
    const primary = (await fixesOf('ambiguous-bean', { 'a.json': tie })).find(
      ({ title }) => title === "Make 'x' primary",
    );
    expect(JSON.parse(primary.files['a.json']).beans.x).toEqual({ class: 'p.X', primary: true });
  });
});

describe('for a placeholder', () => {
  const app = (key) => java('shop', BOOT_APP, `@Component class A { @Value("\${${key}}") int size; }`);

  it('nests the property where the YAML already has its parents', async () => {
    const yaml = 'shop:\n    pool:\n        name: main # ours\n    open: true\n---\nother: 1\n';
    const [fix] = await fixesOf('unresolved-placeholder', {
      ...app('shop.pool.limits.upper'),
      'application.yml': yaml,
    });
    expect(fix.files['application.yml']).toBe(
      yaml.replace('# ours\n', '# ours\n        limits:\n            upper: 0\n'),
    );
  });

  it('prefers a near key, then a profile that defines it', async () => {
    const files = {
      ...app('pool.size'),
      'application.properties': 'pool.sise = 1',
      'application-dev.properties': 'pool.size=2',
    };
    const fixes = await fixesOf('unresolved-placeholder', files);
    expect(titles(fixes).slice(0, 2)).toEqual(["Correct 'pool.size' to 'pool.sise'", "Activate the profile 'dev'"]);
    expect(fixes[1]).toMatchObject({ diff: '', settings: { profiles: ['dev'] } });
    expect(fixes[2].files['application.properties']).toBe('pool.sise = 1\npool.size = 0\n');
  });
});
