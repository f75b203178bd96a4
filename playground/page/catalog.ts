import { catalog } from 'virtual:typekit-facts';
import type { CatalogWord } from '../build/catalog.js';
import { announce, byId, element } from './dom.js';
import { highlighted } from './highlight.js';

/** Finds the words that have every term of the query. A match in the name comes before one in the meaning. */
function search(query: string): CatalogWord[] {
  const terms = query.toLowerCase().split(/\s+/).filter(Boolean);
  const hasAll = (text: string): boolean => terms.every((term) => text.toLowerCase().includes(term));
  const rank = ({ name }: CatalogWord): number => (name.toLowerCase() === terms.join('') ? 0 : hasAll(name) ? 1 : 2);
  return catalog
    .filter(({ signature, functionName, family, meaning }) =>
      hasAll(`${signature} ${functionName} ${family} ${meaning}`),
    )
    .sort((a, b) => rank(a) - rank(b));
}

function drawWord(word: CatalogWord, onTry: () => void): HTMLElement {
  // Every second piece stood between backticks.
  const meaning = word.meaning.split('`').map((piece, index) => (index % 2 ? element('code', {}, piece) : piece));
  const examples = (['passes', 'fails'] as const)
    .filter((verdict) => word[verdict])
    .map((verdict) => element('span', {}, `${verdict} `, highlighted(word[verdict])));
  return element(
    'li',
    {},
    element('h3', {}, element('code', {}, word.signature)),
    element('button', { type: 'button', ariaLabel: `Try ${word.name}`, onclick: onTry }, 'Try'),
    element('p', { className: 'meaning' }, ...meaning),
    element('p', { className: 'detail' }, ...examples),
  );
}

export function setUpCatalog(onTry: (word: CatalogWord) => void): void {
  const dialog = byId('catalog', HTMLDialogElement);
  const query = byId('catalog-query', HTMLInputElement);
  const list = byId('catalog-words', HTMLElement);

  const tryWord = (word: CatalogWord) => (): void => {
    dialog.close();
    onTry(word);
  };

  function showMatches(): void {
    const found = search(query.value);
    list.replaceChildren(...found.map((word) => drawWord(word, tryWord(word))));
    list.scrollTop = 0;
    announce(byId('catalog-count', HTMLElement), `${found.length} of ${catalog.length} words`);
  }

  query.oninput = showMatches;
  byId('close-catalog', HTMLButtonElement).onclick = () => dialog.close();
  byId('open-catalog', HTMLButtonElement).onclick = () => {
    showMatches();
    dialog.showModal();
    query.select();
  };
}
