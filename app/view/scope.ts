import type { Bean } from '../../src/index.ts';
import { beansOf, contains, type DiagnosisIndex, type Selection } from './diagnosis-index.ts';
import { BATCH, MOST_IN_FOCUS, neighbourhood, neighboursOf } from './neighbours.ts';
import { findPath, type Path } from './path.ts';
import { OPENING_SCENE, type Grouping, type Lens, type Scene } from './scene.ts';

interface Limit {
  readonly beans: number;
  readonly edges: number;
}

/** An application with more than this opens in groups. */
const READABLE: Limit = { beans: 50, edges: 120 };
/** With more than this, it cannot be drawn without them. */
export const DRAWABLE: Limit = { beans: 250, edges: 700 };

export interface ViewOptions {
  readonly showLibrary: boolean;
  /** Drawn even if it is a library bean that would be hidden. */
  readonly focus?: Selection;
  readonly scene?: Scene;
}

/** What a picture holds and what it leaves out. */
export interface Coverage {
  /** The scene's lens, or the whole if what that looks at is gone. */
  readonly lens: Lens;
  readonly grouping: Grouping;
  readonly size: 'readable' | 'drawable' | 'large';
  readonly path?: Path;
  /** Library beans that have no part in the project's wiring or problems, whether shown or not. */
  readonly idleLibrary: number;
  /** Beans outside the lens, not counting hidden library beans. */
  readonly hiddenBeans: number;
}

export interface Scope extends Coverage {
  readonly beans: readonly Bean[];
  /** False for a library bean that is hidden. */
  readonly isWanted: (id: string) => boolean;
}

/** Chooses the beans to draw. */
export function chooseScope(index: DiagnosisIndex, { showLibrary, focus, scene = OPENING_SCENE }: ViewOptions): Scope {
  const { beans, edges } = index.diagnosis;
  const lens = stillApplies(index, scene.lens) ? scene.lens : OPENING_SCENE.lens;
  const idle = idleLibraryOf(index);
  const subjects = lens.kind === 'around' ? beansOf(index, lens.subject) : [];
  const focused = new Set(beansOf(index, focus));
  // Around a library bean, there is nothing to see but others.
  const wantsAll = showLibrary || subjects.some((id) => idle.has(id));
  const isWanted = (id: string): boolean => wantsAll || !idle.has(id) || focused.has(id);
  const wanted = beans.filter(({ id }) => isWanted(id));
  const wiring = edges.filter(({ from, to }) => isWanted(from) && isWanted(to));
  const fits = (limit: Limit): boolean => wanted.length <= limit.beans && wiring.length <= limit.edges;
  const size = fits(READABLE) ? 'readable' : fits(DRAWABLE) ? 'drawable' : 'large';
  const common = { lens, size, isWanted, idleLibrary: idle.size } as const;
  if (lens.kind === 'whole') return { ...common, beans: wanted, hiddenBeans: 0, grouping: groupingFor(size, scene) };

  const path = lens.kind === 'path' ? findPath(index, lens.from, lens.to) : undefined;
  const reached =
    lens.kind === 'around' ? neighbourhood(index, subjects, lens, isWanted) : new Set(listedBy(index, lens, path));
  for (const id of scene.expanded.filter((each) => index.beans.has(each))) {
    if (!reached.has(id)) continue;
    const fresh = [...neighboursOf(index, id)].filter((other) => isWanted(other) && !reached.has(other));
    for (const other of fresh.slice(0, BATCH)) reached.add(other);
  }
  const hiddenBeans = wanted.filter(({ id }) => !reached.has(id)).length;
  return { ...common, beans: beans.filter(({ id }) => reached.has(id)), hiddenBeans, grouping: 'none', path };
}

export function idleLibraryOf(index: DiagnosisIndex): Set<string> {
  const isLibrary = (id: string): boolean => index.beans.get(id)?.origin === 'library';
  const isIdle = (id: string): boolean =>
    !index.problemsOfBean.has(id) && [...neighboursOf(index, id)].every(isLibrary);
  return new Set(
    index.diagnosis.beans.filter(({ id, origin }) => origin === 'library' && isIdle(id)).map(({ id }) => id),
  );
}

function groupingFor(size: Coverage['size'], { grouping }: Scene): Grouping {
  if (grouping === undefined) return size === 'readable' ? 'none' : 'package';
  return grouping === 'none' && size === 'large' ? 'package' : grouping;
}

function stillApplies(index: DiagnosisIndex, lens: Lens): boolean {
  if (lens.kind === 'around') return contains(index, lens.subject);
  if (lens.kind === 'path') return index.beans.has(lens.from) && index.beans.has(lens.to);
  return lens.kind !== 'links' || lens.edgeIds.some((id) => index.edges.has(id));
}

function listedBy(index: DiagnosisIndex, lens: Lens, path: Path | undefined): readonly string[] {
  if (lens.kind === 'only') return lens.beanIds;
  if (lens.kind === 'links') {
    const ends = lens.edgeIds.flatMap((id) => beansOf(index, { kind: 'edge', id }));
    return [...new Set(ends)].slice(0, MOST_IN_FOCUS);
  }
  // Of a very long path, the two ends.
  return path?.beanIds.filter((_, place, all) => Math.min(place, all.length - 1 - place) < MOST_IN_FOCUS / 2) ?? [];
}
