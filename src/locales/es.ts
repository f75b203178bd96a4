import type { Counts } from './language.js';
import { createLocale, type Locale } from './locale.js';
import { joinBesideDecimalCommas } from './values.js';

const MONTHS = [
  'enero',
  'febrero',
  'marzo',
  'abril',
  'mayo',
  'junio',
  'julio',
  'agosto',
  'septiembre',
  'octubre',
  'noviembre',
  'diciembre',
];

/** Before this sound, "o" becomes "u": "7 u 8", "10 u 11", "«este» u «otro»". */
const SOUNDS_LIKE_O = /^«?(h?[oó]|8|11(\d{3})*(?!\d))/i;

function countsOf(one: string, other: string): Counts {
  const counted = (count: number): string => `${count} ${count === 1 ? one : other}`;
  return {
    atLeast: (count) => `Debe tener al menos ${counted(count)}`,
    atMost: (count) => `Debe tener como máximo ${counted(count)}`,
    exactly: (count) => `Debe tener exactamente ${counted(count)}`,
    between: (min, max) => `Debe tener entre ${min} y ${counted(max)}`,
  };
}

/**
 * An issue as one sentence in Spanish. It is model-translated.
 *
 * @example
 * import { es } from 'typekit/locales';
 *
 * schema('atLeast(18)').issues(17).map(es); // ['Debe ser mayor o igual que 18']
 */
export const es: Locale = /* @__PURE__ */ createLocale(() => ({
  notation: {
    decimalMark: ',',
    quote: (text) => `«${text}»`,
    yes: '«sí»',
    no: '«no»',
    blank: 'quedar vacío',
    or: (others, last) => `${joinBesideDecimalCommas(others, last)} ${SOUNDS_LIKE_O.test(last) ? 'u' : 'o'} ${last}`,
    date: ({ year, month, day }) => `${day} de ${MONTHS[month - 1]} de ${year}`,
    dateTime: (date, time) => `${date}, ${time}`,
    bytes: (amount, prefix) => `${amount} ${prefix ? `${prefix}B` : amount === '1' ? 'byte' : 'bytes'}`,
  },
  required: 'Es obligatorio',
  invalid: 'No es válido',
  text: 'Debe ser un texto',
  number: 'Debe ser un número',
  integer: 'Debe ser un número entero',
  fraction: 'Debe tener decimales',
  positive: 'Debe ser mayor que 0',
  negative: 'Debe ser menor que 0',
  nonNegative: 'No puede ser negativo',
  nonZero: 'No puede ser 0',
  even: 'Debe ser un número par',
  odd: 'Debe ser un número impar',
  boolean: 'Debe ser «sí» o «no»',
  checked: 'Debe estar marcado',
  unchecked: 'No debe estar marcado',
  choice: 'Debe ser una de las opciones',
  list: 'Debe ser una lista',
  fields: 'Debe ser un grupo de campos',
  empty: 'Debe estar vacío',
  unique: 'No puede tener elementos repetidos',
  file: 'Debe ser un archivo',
  pattern: 'No tiene el formato correcto',
  mismatch: 'No coincide',
  forbidden: 'No está permitido',
  noAlternative: 'No es ninguno de los valores permitidos',
  email: 'Debe ser una dirección de correo electrónico válida',
  url: 'Debe ser una dirección web, como https://example.com',
  date: 'Debe ser una fecha, como 2026-12-31',
  noSuchDate: 'Esa fecha u hora no existe',
  time: 'Debe ser una hora, como 09:30',
  zonedTime: 'Debe ser una hora con su zona horaria, como 09:30:00Z',
  dateTime: 'Debe ser una fecha y una hora',
  zonedDateTime: 'Debe ser una fecha y una hora con su zona horaria',
  numberForm: 'Debe ser un número sin separadores de miles ni unidades, y con punto si lleva decimales',
  ambiguousNumber: 'Debe escribirse sin punto de miles o con menos decimales',
  inexact: 'No se puede guardar con exactitud',
  whiteSpace: 'No puede empezar ni terminar con un espacio',
  letterCase: 'No tiene las mayúsculas y minúsculas correctas',
  repeatedKey: 'Solo puede indicarse una vez',
  keyConflict: 'Se envió de formas incompatibles',
  unknownKey: 'No es un campo permitido',
  garbledKey: 'Se envió con un nombre escrito de otra forma',
  decode: 'No tiene un formato que se pueda leer',
  unreadable: 'No se pudo leer',
  tooDeep: 'Tiene demasiados niveles',
  tooManyGaps: 'Omite demasiados elementos',
  tooManyIssues: 'Hay más errores de los que se pueden mostrar',
  atLeast: (bound) => `Debe ser mayor o igual que ${bound}`,
  atMost: (bound) => `Debe ser menor o igual que ${bound}`,
  greaterThan: (bound) => `Debe ser mayor que ${bound}`,
  lessThan: (bound) => `Debe ser menor que ${bound}`,
  inRange: (min, max) => `Debe estar entre ${min} y ${max}`,
  multipleOf: (step) => `Debe ser múltiplo de ${step}`,
  maxBytes: (size) => `No puede ocupar más de ${size}`,
  startsWith: (start) => `Debe empezar por ${start}`,
  endsWith: (end) => `Debe terminar en ${end}`,
  oneOf: (choices) => `Debe ser ${choices}`,
  format: (name) => `Debe tener el formato ${name}`,
  dates: {
    atLeast: (date) => `No puede ser anterior al ${date}`,
    atMost: (date) => `No puede ser posterior al ${date}`,
    greaterThan: (date) => `Debe ser posterior al ${date}`,
    lessThan: (date) => `Debe ser anterior al ${date}`,
  },
  characters: countsOf('carácter', 'caracteres'),
  items: countsOf('elemento', 'elementos'),
}));
