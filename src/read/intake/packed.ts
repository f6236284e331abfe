import { baseName } from '../../model/path.ts';
import { manifestHeader } from '../build/manifest.ts';
import { decodeFile } from '../text/decode.ts';
import { libraryOf, SPRING_ITSELF, takeCompiled, type Compiled, type Library } from './compiled.ts';
import type { Holder, Item } from './holder.ts';
import { packedRoles, type Role } from './roles.ts';
import type { Tally } from './tally.ts';

const BOOT_LOADER = 'org/springframework/boot/loader/';

/** Sorts a holder's files by role, and lists those that are left out. */
export function sortItems(
  tally: Tally,
  items: readonly Item[],
  prefix: string,
  judge: (path: string) => readonly [Role, string],
): (role: Role) => Item[] {
  const groups = new Map<Role, Item[]>();
  for (const item of items) {
    const [role, path] = judge(item.path);
    if (
      role === 'text' ||
      role === 'class' ||
      role === 'library' ||
      role === 'archive' ||
      role === 'manifest' ||
      role === 'pom'
    ) {
      if (!groups.has(role)) groups.set(role, []);
      groups.get(role)?.push(item);
    } else tally.leaveOut(role, prefix + path);
  }
  // Libraries keep the order in which they were packed, which is that of the class path.
  return (role) => groups.get(role)?.sort((a, b) => (role === 'library' ? 0 : a.path < b.path ? -1 : 1)) ?? [];
}

/** Reads a holder's text, class files and libraries. The last two are left in `compiled`. */
export async function readItems(
  tally: Tally,
  holder: Holder,
  itemsOf: (role: Role) => Item[],
  prefix: string,
  compiled: Compiled,
): Promise<void> {
  for (const [{ path }, content] of await tally.read(holder, itemsOf('text'), 'text', compiled.label))
    tally.addText(prefix + path, content);
  for (const [{ path }, content] of await tally.read(holder, itemsOf('class'), 'text', compiled.label))
    if (typeof content === 'string') tally.addText(prefix + path, content);
    else compiled.classes.push({ path: prefix + path, bytes: content });
  for (const [{ path }, content] of await tally.read(holder, itemsOf('library'), 'archive', compiled.label))
    compiled.libraries.push(await libraryOf(prefix + path, typeof content === 'string' ? new Uint8Array() : content));
}

const mavenGroups = (items: readonly Item[]): string[] =>
  items.flatMap(({ path }) => /^META-INF\/maven\/([^/]+)\/.*\/pom\.xml$/.exec(path)?.[1] ?? []);

/** A project's other modules are packed among its libraries, and show by their package or their Maven group. */
function isOwnModule({ zip }: Library, packageFolder: string | undefined, groups: readonly string[]): boolean {
  const items = zip?.items ?? [];
  if (
    mavenGroups(items).some((group) => groups.includes(group) && !/^org\.springframework(\.(?!samples)|$)/.test(group))
  )
    return true;
  return (
    packageFolder !== undefined && items.some(({ path }) => path.startsWith(packageFolder) && path.endsWith('.class'))
  );
}

/** Takes a jar, a war, or a folder that is laid out like one. `bytes` are the archive's. */
export async function takePacked(
  tally: Tally,
  holder: Holder,
  prefix: string,
  label: string,
  bytes?: Uint8Array,
): Promise<void> {
  const roleOf = packedRoles(holder.items);
  const listed = holder.items.find(({ path }) => roleOf(path) === 'manifest');
  const manifest = listed ? await tally.readOne(holder, listed, 'text', label) : '';
  const headers = typeof manifest === 'string' ? '' : decodeFile('', manifest).text;
  const startClass = manifestHeader(headers, 'Start-Class');
  if (startClass) tally.add({ path: `${prefix}META-INF/MANIFEST.MF`, text: headers });
  const mainPackage = /^(?:[^.]+\.){2,}/.exec(startClass ?? manifestHeader(headers, 'Main-Class') ?? '')?.[0];
  const packageFolder = mainPackage?.replaceAll('.', '/');

  // A shaded jar is its own class path, and only what is under its main package is the project's.
  const isShaded = bytes !== undefined && holder.items.some(({ path }) => path === SPRING_ITSELF);
  const isMergedIn = ({ path }: Item): boolean =>
    isShaded && /^(?!config\/).*\//.test(path) && !(packageFolder && path.startsWith(packageFolder));
  const itemsOf = sortItems(
    tally,
    holder.items.filter((item) => !isMergedIn(item)),
    prefix,
    (path) => [roleOf(path), path.startsWith(BOOT_LOADER) ? BOOT_LOADER : path],
  );
  const packed: Compiled = {
    prefix,
    label,
    classes: [],
    libraries: isShaded ? [{ path: prefix.slice(0, -1), bytes, zip: holder }] : [],
  };
  await readItems(tally, holder, itemsOf, prefix, packed);

  const groups = mavenGroups(itemsOf('pom'));
  const own = isShaded
    ? []
    : packed.libraries.filter((library) => isOwnModule(library, startClass && packageFolder, groups));
  const compiled = { ...packed, libraries: packed.libraries.filter((library) => !own.includes(library)) };
  for (const { path, zip } of own) {
    if (!zip) continue;
    const within = packedRoles(zip.items);
    const inner = sortItems(tally, zip.items, `${path}/`, (each) => [within(each), each]);
    await readItems(tally, zip, inner, `${path}/`, { ...compiled, label: baseName(path) });
  }
  await takeCompiled(tally, compiled);

  // With no libraries in sight, the build file that Maven packs says what they are.
  const poms = compiled.libraries.length === 0 && groups.length === 1 ? itemsOf('pom') : [];
  for (const [, content] of await tally.read(holder, poms, 'text', label)) tally.addText(`${prefix}pom.xml`, content);
}
