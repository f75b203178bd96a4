export { en } from '../locales/en.js';
export { de } from '../locales/de.js';
export { es } from '../locales/es.js';
export { fr } from '../locales/fr.js';
export { pt } from '../locales/pt.js';
export { ja } from '../locales/ja.js';
export { zh } from '../locales/zh.js';
export { byField } from '../locales/by-field.js';
export type { Locale } from '../locales/locale.js';
