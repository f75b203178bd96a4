// Holds the open example and its draft, and joins the parts of the page.
import type { Draft } from '../protocol.js';
import { setUpCatalog } from './catalog.js';
import { byId } from './dom.js';
import { setUpExampleTabs, showExampleTabs } from './example-tabs.js';
import { editors, onDraftEdit, showDraft } from './inputs.js';
import { runSoon } from './live-run.js';
import { isEdited, loadDraft, loadExample, onDraftSavedElsewhere, saveDraft, saveExample } from './saved.js';
import { currentSettings, setUpSettings } from './settings.js';

const resetButton = byId('reset', HTMLButtonElement);

let example = loadExample();
let draft = loadDraft(example);
/** What Reset has taken away. The same button brings it back, until the next edit. */
let draftBeforeReset: Draft | undefined;

function refresh(): void {
  showExampleTabs(example);
  resetButton.textContent = draftBeforeReset ? 'Undo reset' : 'Reset';
  resetButton.disabled = !draftBeforeReset && !isEdited(example, draft);
  runSoon({ ...draft, ...currentSettings() });
}

function openSavedDraft(beforeReset?: Draft): void {
  draft = loadDraft(example);
  draftBeforeReset = beforeReset;
  showDraft(draft);
  refresh();
}

function edit(change: Partial<Draft>): void {
  draft = { ...draft, ...change };
  draftBeforeReset = undefined;
  saveDraft(example, draft);
  refresh();
}

onDraftEdit(edit);
setUpSettings(refresh);

setUpExampleTabs((chosen) => {
  example = chosen;
  saveExample(example);
  openSavedDraft();
});

resetButton.onclick = () => {
  saveDraft(example, draftBeforeReset ?? example.draft);
  openSavedDraft(draftBeforeReset ? undefined : draft);
};

setUpCatalog(({ name, passes, fails }) => {
  edit({ called: name });
  editors.value.replace(passes || fails);
  byId('called', HTMLSelectElement).focus();
});

// Without this, the next keystroke here would overwrite what was typed in another tab.
onDraftSavedElsewhere((id) => (id === example.id ? openSavedDraft() : showExampleTabs(example)));

openSavedDraft();
