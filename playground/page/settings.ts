import { languages } from 'virtual:typekit-facts';
import type { Settings } from '../protocol.js';
import { byId } from './dom.js';
import { loadSettings, saveSettings, toSettings } from './saved.js';

const NAMES = ['language', 'target', 'io'] as const;
const control = (name: keyof Settings): HTMLSelectElement => byId(name, HTMLSelectElement);

/** Each language is offered under its own name for itself, such as "Deutsch". */
function optionFor(language: string): HTMLOptionElement {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
  return Object.assign(new Option(name.charAt(0).toUpperCase() + name.slice(1), language), { lang: language });
}

export function currentSettings(): Settings {
  return toSettings(Object.fromEntries(NAMES.map((name) => [name, control(name).value])));
}

export function setUpSettings(onChange: () => void): void {
  control('language').append(...languages.map(optionFor));
  const saved = loadSettings();
  for (const name of NAMES) {
    control(name).value = saved[name];
    control(name).onchange = () => {
      saveSettings(currentSettings());
      onChange();
    };
  }
}
