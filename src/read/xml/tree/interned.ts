const MOST_NAMES = 2000;

const names = new Map<string, string>();

/** The engine's own copy of a name, as it keeps for property keys. Comparing that with a literal takes no look at the text. */
export function interned(name: string): string {
  let known = names.get(name);
  if (known === undefined) {
    known = Object.keys({ [name]: true })[0] ?? name;
    if (names.size < MOST_NAMES) names.set(known, known);
  }
  return known;
}
