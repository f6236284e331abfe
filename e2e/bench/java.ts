import { javaFiles } from './inputs.ts';
import { median, outputOf, RUNS, type Row } from './measure.ts';
import { API, inFolder } from './scratch.ts';

const READ_FILES = `
  import { readFileSync } from 'node:fs';
  let files = JSON.parse(readFileSync('files.json', 'utf8'));
  const timed = async (work) => { const start = performance.now(); await work(); return (performance.now() - start) / 1000; };`;

const PARSE = `${READ_FILES}
  import { Language, Parser } from '${import.meta.resolve('web-tree-sitter')}';
  console.log(await timed(async () => {
    await Parser.init();
    const grammar = await Language.load(new URL('${import.meta.resolve('tree-sitter-java/tree-sitter-java.wasm')}'));
    const parser = new Parser().setLanguage(grammar);
    for (const { text } of files) parser.parse(text).delete();
  }));`;

const EDITS = 5;

/** Each edit adds an injection point, and has to show in the wiring. */
const ANALYSE_AND_EDIT = `${READ_FILES}
  import { analyze } from '${API}';
  const [seconds, edges] = [[], []];
  for (let edit = 0; edit <= ${EDITS}; edit++) {
    seconds.push(await timed(async () => edges.push((await analyze({ files, settings: {} })).edges.length)));
    if (edges[edit] !== edges[0] + edit) throw new Error('The edit was not seen.');
    const { path, text } = files[9];
    files = files.with(9, { path, text: text.replace(/}$/, '@Autowired Service4 added' + edit + ';}') });
  }
  console.log(JSON.stringify(seconds));`;

export function javaAgainstParsing(): Promise<Row[]> {
  return inFolder([{ path: 'files.json', text: JSON.stringify(javaFiles(4000)) }], async (cwd) => {
    const runs: { parsing: number; first: number; edits: number[] }[] = [];
    for (let run = 0; run < RUNS; run++) {
      const parsing = Number(await outputOf(PARSE, cwd));
      const [first = NaN, ...edits] = JSON.parse(await outputOf(ANALYSE_AND_EDIT, cwd)) as number[];
      runs.push({ parsing, first, edits });
    }
    const middle = (figure: (run: (typeof runs)[number]) => number | undefined): number =>
      median(runs.map((run) => figure(run) ?? NaN));
    const [parsing, first] = [middle((run) => run.parsing), middle((run) => run.first)];
    const [edit, firstEdit] = [middle(({ edits }) => median(edits)), middle(({ edits }) => edits[0])];
    return [
      {
        work: '4,000 Java files, against only parsing them',
        result: `${(first / parsing).toFixed(1)} times as long: ${first.toFixed(2)} s against ${parsing.toFixed(2)} s`,
        target: 'at most 2 times',
        isMet: first <= 2 * parsing,
      },
      {
        work: 'Editing the wiring in one of those files',
        result: `${(edit / first).toFixed(3)} of the first analysis; the first edit ${(firstEdit / first).toFixed(3)}`,
        target: 'under 0.1',
        isMet: edit < first / 10,
      },
    ];
  });
}
