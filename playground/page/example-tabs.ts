import { byId, element } from './dom.js';
import { EXAMPLES, type Example } from './examples.js';
import { isEdited, loadDraft } from './saved.js';

const tabs = EXAMPLES.map((example) => ({
  example,
  radio: element('input', { type: 'radio', name: 'example' }),
  mark: element('span', { className: 'edited', role: 'img', ariaLabel: 'edited', title: 'Edited' }),
}));

export function setUpExampleTabs(onChoose: (example: Example) => void): void {
  for (const { example, radio, mark } of tabs) {
    radio.onchange = () => onChoose(example);
    byId('examples', HTMLElement).append(element('label', {}, radio, example.title, mark));
  }
}

/** Shows which example is open, and which ones have been edited. */
export function showExampleTabs(open: Example): void {
  for (const { example, radio, mark } of tabs) {
    radio.checked = example === open;
    mark.hidden = !isEdited(example, loadDraft(example));
  }
}
