import { examine } from './examine.ts';
import type { Detail, Diagnosis } from './model/diagnosis.ts';
import type { Workspace } from './model/workspace.ts';
import { readFiles } from './read/index.ts';

/** Reads the files, runs Spring's start-up on them, and says how it goes. Rejects with a `SettingsError` for bad settings. */
export function analyze(workspace: Workspace): Promise<Diagnosis> {
  return analyzeFor('trace', workspace);
}

/** The same, without what the caller has no use for. */
export async function analyzeFor(detail: Detail, { files, settings }: Workspace): Promise<Diagnosis> {
  return (await examine(await readFiles(files), settings, detail)).diagnosis;
}
