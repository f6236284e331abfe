import type { Definition } from '../../model/definition.ts';
import { blocksOf, type Document } from '../../model/document.ts';
import { baseName } from '../../model/path.ts';
import type { Span } from '../../model/span.ts';
import type { BeanStatement, Block, Statement } from '../../model/statement.ts';
import { shortName } from '../../model/type-ref.ts';
import { AMBIENT_KEY } from '../../spring/provided.ts';
import { because } from '../causes.ts';
import { applyConditions, judgeBlockProfiles, mayGetProfiles } from '../conditions/judge.ts';
import type { Context } from '../context.ts';
import { enrol, type Registration } from '../registration.ts';
import { isLaunchStated } from '../simulation.ts';
import { call, type Task } from '../task.ts';
import { BlockNames } from './block-names.ts';
import { scanComponents } from './scan.ts';
import { registerBean } from './scoped-proxy.ts';

/** Every import reloads its file, so files that import each other twice over multiply. */
const MAX_RELOADED_STATEMENTS = 500_000;

const AUTOWIRED_PROCESSOR = 'org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor';

/** What the util and context namespaces define is all there is to them. */
const CORE_CLASS = /^org\.springframework\.(beans|context)\./;

export function describeDeclared({ className, span }: Definition): string {
  return `the ${className ? `${shortName(className)} ` : ''}definition in ${baseName(span.file)}`;
}

/** Runs the statements of XML files and JSON sources against a context. */
export class StatementLoader {
  readonly #context: Context;
  readonly #open = new Set<string>();
  readonly #loaded = new Set<string>();
  readonly #nextSuffix = new Map<string, number>();
  #reloaded = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  *loadDocument(document: Document, importedAt?: Span): Task {
    const { sim } = this.#context;
    const { path } = document;
    sim.used.add(path);
    if (this.#open.has(path)) {
      const message = `${path} is imported while it is still being loaded: the imports form a loop.`;
      return sim.record.fail({
        code: 'invalid-definition',
        message,
        beans: [],
        span: importedAt,
        help: 'Remove one import of the loop.',
      });
    }
    const blocks = blocksOf(document);
    for (const { message, span, fatal } of document.issues) {
      if (fatal) sim.record.fail({ code: 'syntax', message, span });
    }
    if (this.#loaded.has(path)) {
      this.#reloaded += blocks.reduce((sum, block) => sum + block.statements.length, 1);
      if (this.#reloaded > MAX_RELOADED_STATEMENTS) {
        const gap = { what: 'files imported over and over', reach: 'anything', span: importedAt } as const;
        return this.#context.addGap(gap, 'Files are imported so many times over that further repeats were left out.');
      }
    }
    this.#loaded.add(path);
    this.#open.add(path);
    for (const block of blocks) yield* call(this.loadBlock(block));
    this.#open.delete(path);
  }

  *loadBlock(block: Block): Task {
    const refusal = judgeBlockProfiles(this.#context, block);
    if (refusal) return yield* this.#skipBlock(block, refusal, block.span);
    const claimed = new BlockNames();
    const { causes } = this.#context;
    if (block.profiles.length > 0)
      this.#context.causes = because(
        causes,
        `the block for the profile ${block.profiles.join(', ')} applies`,
        block.span,
      );
    for (const statement of block.statements) {
      if (statement.kind === 'block') yield* call(this.loadBlock(statement));
      else if (statement.kind === 'import') yield* this.loadResource(statement.resource, statement.span, true);
      else if (statement.kind === 'bean') this.#register(statement, claimed);
      else this.#apply(statement);
    }
    this.#context.causes = causes;
  }

  *loadResource(written: string, span: Span, relative: boolean): Task {
    const { environment, sim } = this.#context;
    const { text: location, unresolved } = environment.substitute(written);
    const [missing] = unresolved;
    if (missing && !AMBIENT_KEY.test(missing.key) && isLaunchStated(sim) && !environment.unseenSource) {
      sim.record.fail({ code: 'unresolved-placeholder', ...missing, span });
    }
    const found = sim.resources.find(location, span.file, relative);
    const documents = found.documents.filter(
      ({ format }) => format === 'xml' || (format === 'json' && !found.isSearch),
    );
    if (documents.length === 0) {
      const what = `the import '${location}'`;
      const assumption = `'${location}' is imported, but is not in the input. It is assumed to define what is missing, and to clash with nothing.`;
      this.#context.addGap({ what, reach: 'anything', span }, assumption);
    } else if (location.startsWith('classpath*:') && sim.hasLibraries) {
      this.#context.gaps.push({ what: `a library file that matches '${location}'`, reach: 'library', span });
    }
    const { causes } = this.#context;
    for (const document of documents) {
      this.#context.causes = because(causes, `the file ${baseName(span.file)} imports ${document.path}`, span);
      yield* call(this.loadDocument(document, span));
    }
    this.#context.causes = causes;
  }

  #apply(statement: Exclude<Statement, { kind: 'block' | 'import' | 'bean' }>): void {
    const context = this.#context;
    switch (statement.kind) {
      case 'alias':
        return context.registry.registerAlias(statement.name, statement.alias, statement.span);
      case 'scan':
        return void scanComponents(context, statement.scan);
      case 'annotation-config':
        context.annotationConfig = true;
        return;
      case 'proxying':
        return context.enableProxying(statement.feature, statement);
      case 'opaque': {
        const { what, span } = statement;
        // A library's namespace has no reason to know the classes of a project that is there in full.
        const reach = context.sim.types.isWhole && context.sim.hasJava ? 'library' : 'anything';
        return context.addGap(
          { what, reach, span },
          `${what} may define beans that cannot be seen here. They are assumed to be sound.`,
        );
      }
      case 'invalid':
        return context.sim.record.fail({
          code: 'invalid-definition',
          message: statement.message,
          beans: [],
          span: statement.span,
        });
    }
  }

  #register(statement: BeanStatement, claimed: BlockNames): void {
    const { registry } = this.#context;
    const { definition, claim } = statement;
    const name = statement.name ?? this.#generateName(definition);
    if (claim === 'if-absent' && registry.isTaken(name)) return;
    this.#context.hasSketches ||= definition.sketched && !CORE_CLASS.test(definition.className ?? '');
    const { className } = definition;
    this.#context.annotationConfig ||= className === AUTOWIRED_PROCESSOR;
    const getsClassAlias =
      statement.name === undefined && claim === 'unique' && className && !registry.isTaken(className);
    const aliases = getsClassAlias ? [...statement.aliases, className] : statement.aliases;
    const bean = this.#enrol(name, definition);
    if (!applyConditions(bean, definition.conditions, 'register')) return;

    if (claim === 'unique' && statement.name !== undefined && !claimed.claim(bean, aliases)) return;
    registerBean(bean, `${definition.span.file} declares it`);
    for (const alias of aliases) registry.registerAlias(name, alias, definition.span);
  }

  #enrol(name: string, definition: Definition): Registration {
    const isInfrastructure = definition.origin === 'library';
    return enrol(this.#context, {
      name,
      definition,
      source: 'declared',
      declaredBy: describeDeclared(definition),
      isInfrastructure,
    });
  }

  #generateName({ className, parent, factoryBean }: Definition): string {
    const stem = className ?? (parent ? `${parent.name}$child` : `${factoryBean?.name ?? 'bean'}$created`);
    let suffix = this.#nextSuffix.get(stem) ?? 0;
    while (this.#context.registry.get(`${stem}#${suffix}`)) suffix++;
    this.#nextSuffix.set(stem, suffix);
    return `${stem}#${suffix}`;
  }

  *#skipBlock(block: Block, reason: string, span: Span): Task {
    for (const statement of block.statements) {
      if (statement.kind === 'block') {
        judgeBlockProfiles(this.#context, statement);
        yield* call(this.#skipBlock(statement, reason, span));
      } else if (statement.kind !== 'bean' && 'span' in statement && mayGetProfiles(this.#context)) {
        this.#context.gaps.push({ what: 'a profile that is chosen at launch', reach: 'library', span });
      } else if (
        statement.kind === 'bean' &&
        statement.name !== undefined &&
        statement.definition.origin === 'project'
      ) {
        const bean = this.#enrol(statement.name, statement.definition);
        bean.inDoubt = mayGetProfiles(this.#context);
        this.#context.skip(bean, reason, span);
      }
    }
  }
}
