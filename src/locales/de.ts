import type { Counts } from './language.js';
import { createLocale, type Locale } from './locale.js';
import { joinBesideDecimalCommas } from './values.js';

const MONTHS = [
  'Januar',
  'Februar',
  'März',
  'April',
  'Mai',
  'Juni',
  'Juli',
  'August',
  'September',
  'Oktober',
  'November',
  'Dezember',
];

function countsOf(one: string, other: string): Counts {
  const counted = (count: number): string => `${count} ${count === 1 ? one : other}`;
  return {
    atLeast: (count) => `Muss mindestens ${counted(count)} haben`,
    atMost: (count) => `Darf höchstens ${counted(count)} haben`,
    exactly: (count) => `Muss genau ${counted(count)} haben`,
    between: (min, max) => `Muss ${min} bis ${counted(max)} haben`,
  };
}

/**
 * An issue as one sentence in German. It is model-translated.
 *
 * @example
 * import { de } from 'typekit/locales';
 *
 * schema('atLeast(18)').issues(17).map(de); // ['Muss mindestens 18 sein']
 */
export const de: Locale = /* @__PURE__ */ createLocale(() => ({
  notation: {
    decimalMark: ',',
    quote: (text) => `„${text}“`,
    yes: 'Ja',
    no: 'Nein',
    blank: 'leer',
    or: (others, last) => `${joinBesideDecimalCommas(others, last)} oder ${last}`,
    date: ({ year, month, day }) => `${day}. ${MONTHS[month - 1]} ${year}`,
    dateTime: (date, time) => `${date} um ${time}`,
    bytes: (amount, prefix) => `${amount} ${prefix ? `${prefix}B` : 'Byte'}`,
  },
  required: 'Ist ein Pflichtfeld',
  invalid: 'Ist ungültig',
  text: 'Muss ein Text sein',
  number: 'Muss eine Zahl sein',
  integer: 'Muss eine ganze Zahl sein',
  fraction: 'Muss Nachkommastellen haben',
  positive: 'Muss größer als 0 sein',
  negative: 'Muss kleiner als 0 sein',
  nonNegative: 'Darf nicht negativ sein',
  nonZero: 'Darf nicht 0 sein',
  even: 'Muss eine gerade Zahl sein',
  odd: 'Muss eine ungerade Zahl sein',
  boolean: 'Muss Ja oder Nein sein',
  checked: 'Muss angekreuzt sein',
  unchecked: 'Darf nicht angekreuzt sein',
  choice: 'Muss eine der Optionen sein',
  list: 'Muss eine Liste sein',
  fields: 'Muss eine Gruppe von Feldern sein',
  empty: 'Muss leer sein',
  unique: 'Darf keinen Eintrag doppelt enthalten',
  file: 'Muss eine Datei sein',
  pattern: 'Hat nicht das richtige Format',
  mismatch: 'Stimmt nicht überein',
  forbidden: 'Ist nicht erlaubt',
  noAlternative: 'Entspricht keiner der erlaubten Angaben',
  email: 'Muss eine gültige E-Mail-Adresse sein',
  url: 'Muss eine Webadresse sein, z. B. https://example.com',
  date: 'Muss ein Datum sein, z. B. 2026-12-31',
  noSuchDate: 'Dieses Datum oder diese Uhrzeit gibt es nicht',
  time: 'Muss eine Uhrzeit sein, z. B. 09:30',
  zonedTime: 'Muss eine Uhrzeit mit Zeitzone sein, z. B. 09:30:00Z',
  dateTime: 'Muss ein Datum mit Uhrzeit sein',
  zonedDateTime: 'Muss ein Datum mit Uhrzeit und Zeitzone sein',
  numberForm: 'Muss eine Zahl ohne Tausendertrennzeichen und Einheit sein, mit einem Punkt vor etwaigen Dezimalstellen',
  ambiguousNumber: 'Muss ohne Tausenderpunkt oder mit weniger Nachkommastellen geschrieben werden',
  inexact: 'Kann nicht genau gespeichert werden',
  whiteSpace: 'Darf nicht mit einem Leerzeichen beginnen oder enden',
  letterCase: 'Hat die falsche Groß- oder Kleinschreibung',
  repeatedKey: 'Darf nur einmal angegeben werden',
  keyConflict: 'Wurde auf widersprüchliche Weise gesendet',
  unknownKey: 'Ist kein erlaubtes Feld',
  garbledKey: 'Wurde unter einem anders geschriebenen Namen gesendet',
  decode: 'Hat kein lesbares Format',
  unreadable: 'Konnte nicht gelesen werden',
  tooDeep: 'Ist zu tief verschachtelt',
  tooManyGaps: 'Lässt zu viele Einträge aus',
  tooManyIssues: 'Es gibt mehr Fehler, als angezeigt werden können',
  atLeast: (bound) => `Muss mindestens ${bound} sein`,
  atMost: (bound) => `Darf höchstens ${bound} sein`,
  greaterThan: (bound) => `Muss größer als ${bound} sein`,
  lessThan: (bound) => `Muss kleiner als ${bound} sein`,
  inRange: (min, max) => `Muss zwischen ${min} und ${max} liegen`,
  multipleOf: (step) => `Muss ein Vielfaches von ${step} sein`,
  maxBytes: (size) => `Darf höchstens ${size} groß sein`,
  startsWith: (start) => `Muss mit ${start} beginnen`,
  endsWith: (end) => `Muss mit ${end} enden`,
  oneOf: (choices) => `Muss ${choices} sein`,
  format: (name) => `Muss das Format ${name} haben`,
  dates: {
    atLeast: (date) => `Darf nicht vor dem ${date} liegen`,
    atMost: (date) => `Darf nicht nach dem ${date} liegen`,
    greaterThan: (date) => `Muss nach dem ${date} liegen`,
    lessThan: (date) => `Muss vor dem ${date} liegen`,
  },
  characters: countsOf('Zeichen', 'Zeichen'),
  items: countsOf('Eintrag', 'Einträge'),
}));
