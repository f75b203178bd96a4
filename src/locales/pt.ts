import type { Counts } from './language.js';
import { createLocale, type Locale } from './locale.js';
import { joinBesideDecimalCommas } from './values.js';

const MONTHS = [
  'janeiro',
  'fevereiro',
  'março',
  'abril',
  'maio',
  'junho',
  'julho',
  'agosto',
  'setembro',
  'outubro',
  'novembro',
  'dezembro',
];

/** Zero takes the singular. */
function countsOf(one: string, other: string): Counts {
  const counted = (count: number): string => `${count} ${count < 2 ? one : other}`;
  return {
    atLeast: (count) => `Deve ter pelo menos ${counted(count)}`,
    atMost: (count) => `Deve ter no máximo ${counted(count)}`,
    exactly: (count) => `Deve ter exatamente ${counted(count)}`,
    between: (min, max) => `Deve ter de ${min} a ${counted(max)}`,
  };
}

/**
 * An issue as one sentence in Brazilian Portuguese. It is model-translated.
 *
 * @example
 * import { pt } from 'typekit/locales';
 *
 * schema('atLeast(18)').issues(17).map(pt); // ['Deve ser maior ou igual a 18']
 */
export const pt: Locale = /* @__PURE__ */ createLocale(() => ({
  notation: {
    decimalMark: ',',
    quote: (text) => `“${text}”`,
    yes: 'sim',
    no: 'não',
    blank: 'ficar em branco',
    or: (others, last) => `${joinBesideDecimalCommas(others, last)} ou ${last}`,
    date: ({ year, month, day }) => `${day} de ${MONTHS[month - 1]} de ${year}`,
    dateTime: (date, time) => `${date}, ${time}`,
    bytes: (amount, prefix) => `${amount} ${prefix ? `${prefix}B` : Number(amount) < 2 ? 'byte' : 'bytes'}`,
  },
  required: 'É obrigatório',
  invalid: 'Não é válido',
  text: 'Deve ser um texto',
  number: 'Deve ser um número',
  integer: 'Deve ser um número inteiro',
  fraction: 'Deve ter casas decimais',
  positive: 'Deve ser maior que 0',
  negative: 'Deve ser menor que 0',
  nonNegative: 'Não pode ser negativo',
  nonZero: 'Não pode ser 0',
  even: 'Deve ser um número par',
  odd: 'Deve ser um número ímpar',
  boolean: 'Deve ser sim ou não',
  checked: 'Deve estar marcado',
  unchecked: 'Não pode estar marcado',
  choice: 'Deve ser uma das opções',
  list: 'Deve ser uma lista',
  fields: 'Deve ser um grupo de campos',
  empty: 'Deve estar vazio',
  unique: 'Não pode ter itens repetidos',
  file: 'Deve ser um arquivo',
  pattern: 'Não tem o formato correto',
  mismatch: 'Não corresponde',
  forbidden: 'Não é permitido',
  noAlternative: 'Não é nenhum dos valores permitidos',
  email: 'Deve ser um endereço de e-mail válido',
  url: 'Deve ser um endereço web, como https://example.com',
  date: 'Deve ser uma data, como 2026-12-31',
  noSuchDate: 'Essa data ou hora não existe',
  time: 'Deve ser um horário, como 09:30',
  zonedTime: 'Deve ser uma hora com fuso horário, como 09:30:00Z',
  dateTime: 'Deve ser uma data e um horário',
  zonedDateTime: 'Deve ser uma data e uma hora com fuso horário',
  numberForm: 'Deve ser um número sem separadores de milhar nem unidades, e com ponto se tiver casas decimais',
  ambiguousNumber: 'Deve ser escrito sem ponto de milhar ou com menos casas decimais',
  inexact: 'Não pode ser armazenado com exatidão',
  whiteSpace: 'Não pode começar nem terminar com espaço',
  letterCase: 'Tem maiúsculas ou minúsculas erradas',
  repeatedKey: 'Só pode ser informado uma vez',
  keyConflict: 'Foi enviado de formas incompatíveis',
  unknownKey: 'Não é um campo permitido',
  garbledKey: 'Foi enviado com um nome escrito de outra forma',
  decode: 'Não está em um formato que possa ser lido',
  unreadable: 'Não pôde ser lido',
  tooDeep: 'Tem níveis demais',
  tooManyGaps: 'Omite itens demais',
  tooManyIssues: 'Há mais erros do que é possível mostrar',
  atLeast: (bound) => `Deve ser maior ou igual a ${bound}`,
  atMost: (bound) => `Deve ser menor ou igual a ${bound}`,
  greaterThan: (bound) => `Deve ser maior que ${bound}`,
  lessThan: (bound) => `Deve ser menor que ${bound}`,
  inRange: (min, max) => `Deve estar entre ${min} e ${max}`,
  multipleOf: (step) => `Deve ser múltiplo de ${step}`,
  maxBytes: (size) => `Deve ter no máximo ${size}`,
  startsWith: (start) => `Deve começar com ${start}`,
  endsWith: (end) => `Deve terminar com ${end}`,
  oneOf: (choices) => `Deve ser ${choices}`,
  format: (name) => `Deve estar no formato ${name}`,
  dates: {
    atLeast: (date) => `Não pode ser anterior a ${date}`,
    atMost: (date) => `Não pode ser posterior a ${date}`,
    greaterThan: (date) => `Deve ser posterior a ${date}`,
    lessThan: (date) => `Deve ser anterior a ${date}`,
  },
  characters: countsOf('caractere', 'caracteres'),
  items: countsOf('item', 'itens'),
}));
