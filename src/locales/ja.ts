import type { Counts } from './language.js';
import { createLocale, type Locale } from './locale.js';

function countsOf(counter: string): Counts {
  return {
    atLeast: (count) => `${count}${counter}以上にしてください`,
    atMost: (count) => `${count}${counter}以内にしてください`,
    exactly: (count) => `ちょうど${count}${counter}にしてください`,
    between: (min, max) => `${min}${counter}以上${max}${counter}以内にしてください`,
  };
}

/**
 * An issue as one sentence in Japanese. It is model-translated.
 *
 * @example
 * import { ja } from 'typekit/locales';
 *
 * schema('atLeast(18)').issues(17).map(ja); // ['18以上にしてください']
 */
export const ja: Locale = /* @__PURE__ */ createLocale(() => ({
  notation: {
    decimalMark: '.',
    quote: (text) => `「${text}」`,
    yes: '「はい」',
    no: '「いいえ」',
    blank: '空欄',
    or: (others, last) => `${others.join('、')}または${last}`,
    date: ({ year, month, day }) => `${year}年${month}月${day}日`,
    dateTime: (date, time) => `${date} ${time}`,
    bytes: (amount, prefix) => `${amount}${prefix ? `${prefix}B` : 'バイト'}`,
  },
  required: '必須項目です',
  invalid: '値が正しくありません',
  text: '文字列にしてください',
  number: '数値にしてください',
  integer: '整数にしてください',
  fraction: '小数にしてください',
  positive: '0より大きい値にしてください',
  negative: '0より小さい値にしてください',
  nonNegative: '0以上にしてください',
  nonZero: '0以外にしてください',
  even: '偶数にしてください',
  odd: '奇数にしてください',
  boolean: '「はい」か「いいえ」を選んでください',
  checked: 'チェックを入れてください',
  unchecked: 'チェックを外してください',
  choice: '選択肢から選んでください',
  list: 'リスト形式にしてください',
  fields: '項目の構成が正しくありません',
  empty: '空欄にしてください',
  unique: '重複しないようにしてください',
  file: 'ファイルを選んでください',
  pattern: '形式が正しくありません',
  mismatch: '一致しません',
  forbidden: 'この値は使えません',
  noAlternative: '使用できる値のどれにも当てはまりません',
  email: 'メールアドレスの形式が正しくありません',
  url: 'URLの形式が正しくありません（例：https://example.com）',
  date: '日付の形式が正しくありません（例：2026-12-31）',
  noSuchDate: '存在しない日時です',
  time: '時刻の形式が正しくありません（例：09:30）',
  zonedTime: 'タイムゾーン付きの時刻の形式が正しくありません（例：09:30:00Z）',
  dateTime: '日時の形式が正しくありません',
  zonedDateTime: 'タイムゾーン付きの正しい日時にしてください',
  numberForm: '桁区切りや単位を付けず、半角数字にしてください（小数点はピリオド）',
  ambiguousNumber: '桁区切りのピリオドを外すか、小数点以下の桁数を減らしてください',
  inexact: '正確に保存できない値です',
  whiteSpace: '前後の空白を取り除いてください',
  letterCase: '大文字と小文字が正しくありません',
  repeatedKey: '1つだけ指定してください',
  keyConflict: '矛盾する形式で送信されました',
  unknownKey: '使用できない項目です',
  garbledKey: '項目名の表記が異なります',
  decode: '読み取れる形式ではありません',
  unreadable: '読み取れませんでした',
  tooDeep: '階層が深すぎます',
  tooManyGaps: '省略された項目が多すぎます',
  tooManyIssues: 'ほかにも問題があります',
  atLeast: (bound) => `${bound}以上にしてください`,
  atMost: (bound) => `${bound}以下にしてください`,
  greaterThan: (bound) => `${bound}より大きい値にしてください`,
  lessThan: (bound) => `${bound}より小さい値にしてください`,
  inRange: (min, max) => `${min}以上${max}以下にしてください`,
  multipleOf: (step) => `${step}の倍数にしてください`,
  maxBytes: (size) => `サイズを${size}以下にしてください`,
  startsWith: (start) => `先頭を${start}にしてください`,
  endsWith: (end) => `末尾を${end}にしてください`,
  oneOf: (choices) => `${choices}にしてください`,
  format: (name) => `${name}の形式が正しくありません`,
  dates: {
    atLeast: (date) => `${date}以降にしてください`,
    atMost: (date) => `${date}以前にしてください`,
    greaterThan: (date) => `${date}より後にしてください`,
    lessThan: (date) => `${date}より前にしてください`,
  },
  characters: countsOf('文字'),
  items: countsOf('件'),
}));
