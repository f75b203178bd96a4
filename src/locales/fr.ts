import type { Counts } from './language.js';
import { createLocale, type Locale } from './locale.js';
import { joinBesideDecimalCommas } from './values.js';

const MONTHS = [
  'janvier',
  'février',
  'mars',
  'avril',
  'mai',
  'juin',
  'juillet',
  'août',
  'septembre',
  'octobre',
  'novembre',
  'décembre',
];

/** Zero takes the singular. */
function countsOf(one: string, other: string): Counts {
  const counted = (count: number): string => `${count} ${count < 2 ? one : other}`;
  return {
    atLeast: (count) => `Doit contenir au moins ${counted(count)}`,
    atMost: (count) => `Doit contenir au plus ${counted(count)}`,
    exactly: (count) => `Doit contenir exactement ${counted(count)}`,
    between: (min, max) => `Doit contenir de ${min} à ${counted(max)}`,
  };
}

/**
 * An issue as one sentence in French. It is model-translated.
 *
 * @example
 * import { fr } from 'typekit/locales';
 *
 * schema('atLeast(18)').issues(17).map(fr); // ['Doit être supérieur ou égal à 18']
 */
export const fr: Locale = /* @__PURE__ */ createLocale(() => ({
  notation: {
    decimalMark: ',',
    quote: (text) => `«\u00a0${text}\u00a0»`,
    yes: 'oui',
    no: 'non',
    blank: 'vide',
    or: (others, last) => `${joinBesideDecimalCommas(others, last, '\u00a0; ')} ou ${last}`,
    date: ({ year, month, day }) => `${day === 1 ? '1er' : day} ${MONTHS[month - 1]} ${year}`,
    dateTime: (date, time) => `${date} à ${time}`,
    bytes: (amount, prefix) => `${amount}\u00a0${prefix ? `${prefix}o` : Number(amount) < 2 ? 'octet' : 'octets'}`,
  },
  required: 'Est obligatoire',
  invalid: 'N’est pas valide',
  text: 'Doit être du texte',
  number: 'Doit être un nombre',
  integer: 'Doit être un nombre entier',
  fraction: 'Doit avoir une partie décimale',
  positive: 'Doit être supérieur à 0',
  negative: 'Doit être inférieur à 0',
  nonNegative: 'Ne doit pas être négatif',
  nonZero: 'Doit être différent de 0',
  even: 'Doit être un nombre pair',
  odd: 'Doit être un nombre impair',
  boolean: 'Doit être oui ou non',
  checked: 'Doit être coché',
  unchecked: 'Ne doit pas être coché',
  choice: 'Doit être l’un des choix proposés',
  list: 'Doit être une liste',
  fields: 'Doit être un groupe de champs',
  empty: 'Doit être vide',
  unique: 'Ne doit pas contenir de doublons',
  file: 'Doit être un fichier',
  pattern: 'N’a pas le bon format',
  mismatch: 'Ne correspond pas',
  forbidden: 'N’est pas autorisé',
  noAlternative: 'Ne correspond à aucune des valeurs admises',
  email: 'Doit être une adresse e-mail valide',
  url: 'Doit être une adresse web, comme https://example.com',
  date: 'Doit être une date, comme 2026-12-31',
  noSuchDate: 'Cette date ou cette heure n’existe pas',
  time: 'Doit être une heure, comme 09:30',
  zonedTime: 'Doit être une heure avec son fuseau horaire, comme 09:30:00Z',
  dateTime: 'Doit être une date et une heure',
  zonedDateTime: 'Doit être une date et une heure avec son fuseau horaire',
  numberForm: 'Doit être un nombre sans séparateur de milliers ni unité, avec un point avant les éventuelles décimales',
  ambiguousNumber: 'Doit être écrit sans point entre les milliers, ou avec moins de décimales',
  inexact: 'Ne peut pas être enregistré exactement',
  whiteSpace: 'Ne doit ni commencer ni finir par une espace',
  letterCase: 'Ne respecte pas les majuscules et les minuscules',
  repeatedKey: 'Ne doit être indiqué qu’une fois',
  keyConflict: 'A été envoyé sous des formes incompatibles',
  unknownKey: 'N’est pas un champ autorisé',
  garbledKey: 'A été envoyé sous un nom écrit autrement',
  decode: 'N’est pas dans un format lisible',
  unreadable: 'N’a pas pu être lu',
  tooDeep: 'A trop de niveaux',
  tooManyGaps: 'Omet trop d’éléments',
  tooManyIssues: 'Il y a trop d’erreurs pour toutes les afficher',
  atLeast: (bound) => `Doit être supérieur ou égal à ${bound}`,
  atMost: (bound) => `Doit être inférieur ou égal à ${bound}`,
  greaterThan: (bound) => `Doit être supérieur à ${bound}`,
  lessThan: (bound) => `Doit être inférieur à ${bound}`,
  inRange: (min, max) => `Doit être compris entre ${min} et ${max}`,
  multipleOf: (step) => `Doit être un multiple de ${step}`,
  maxBytes: (size) => `Ne doit pas dépasser ${size}`,
  startsWith: (start) => `Doit commencer par ${start}`,
  endsWith: (end) => `Doit se terminer par ${end}`,
  oneOf: (choices) => `Doit être ${choices}`,
  format: (name) => `Doit être au format ${name}`,
  dates: {
    atLeast: (date) => `Ne doit pas être une date antérieure au ${date}`,
    atMost: (date) => `Ne doit pas être une date postérieure au ${date}`,
    greaterThan: (date) => `Doit être une date postérieure au ${date}`,
    lessThan: (date) => `Doit être une date antérieure au ${date}`,
  },
  characters: countsOf('caractère', 'caractères'),
  items: countsOf('élément', 'éléments'),
}));
