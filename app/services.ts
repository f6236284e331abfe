import { startAutosave } from './storage/autosave.ts';
import { startNavigation } from './storage/navigation.ts';
import { indexedDbShelf } from './storage/shelf.ts';
import { startChecker } from './store/checker.ts';
import { startPainter } from './store/painter.ts';
import { engine } from './worker/client.ts';

// Connects the store to the worker, the browser's storage and the address bar.

const shelf = indexedDbShelf((text) => engine.parseSave(text));
startChecker(engine);
startPainter(engine);
const autosave = startAutosave(shelf);
// Large work cannot be noted down as the page closes, so the browser asks before leaving an edit behind.
addEventListener('beforeunload', (event) => autosave.hurry() && event.preventDefault());

export const navigation = startNavigation(engine, shelf, {
  read: () => location.hash.slice(1),
  write: (fragment, how) =>
    history[`${how}State`](null, '', `${location.pathname}${location.search}${fragment && `#${fragment}`}`),
});
