const MOST_REMEMBERED = 50_000;

const names = new Map<string, string>();

/** The one copy of a name that JavaScript keeps for property keys. Two of those compare without a look at their text. */
export function interned(name: string): string {
  let known = names.get(name);
  if (known === undefined) {
    const holder = Object.create(null) as Record<string, true>;
    holder[name] = true;
    known = Object.keys(holder)[0] ?? name;
    if (names.size === MOST_REMEMBERED) names.clear();
    names.set(known, known);
  }
  return known;
}
