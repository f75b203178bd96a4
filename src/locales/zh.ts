import type { Counts } from './language.js';
import { createLocale, type Locale } from './locale.js';

function countsOf(subject: string, unit: string): Counts {
  return {
    atLeast: (count) => `${subject}不能少于${count}${unit}`,
    atMost: (count) => `${subject}不能超过${count}${unit}`,
    exactly: (count) => `${subject}必须为${count}${unit}`,
    between: (min, max) => `${subject}必须为${min}到${max}${unit}`,
  };
}

/**
 * An issue as one sentence in simplified Chinese. It is model-translated.
 *
 * @example
 * import { zh } from 'typekit/locales';
 *
 * schema('atLeast(18)').issues(17).map(zh); // ['不能小于18']
 */
export const zh: Locale = /* @__PURE__ */ createLocale(() => ({
  notation: {
    decimalMark: '.',
    quote: (text) => `“${text}”`,
    yes: '“是”',
    no: '“否”',
    blank: '留空',
    or: (others, last) => `${others.join('、')}或${last}`,
    date: ({ year, month, day }) => `${year}年${month}月${day}日`,
    dateTime: (date, time) => `${date} ${time}`,
    bytes: (amount, prefix) => `${amount}${prefix ? `${prefix}B` : '字节'}`,
  },
  required: '此项不能为空',
  invalid: '此项无效',
  text: '必须是文本',
  number: '必须是数字',
  integer: '必须是整数',
  fraction: '必须是小数',
  positive: '必须大于0',
  negative: '必须小于0',
  nonNegative: '不能为负数',
  nonZero: '不能为0',
  even: '必须是偶数',
  odd: '必须是奇数',
  boolean: '必须为“是”或“否”',
  checked: '必须勾选',
  unchecked: '不能勾选',
  choice: '必须是可选项之一',
  list: '必须是列表',
  fields: '必须是一组字段',
  empty: '必须为空',
  unique: '不能包含重复项',
  file: '必须是文件',
  pattern: '格式不正确',
  mismatch: '不匹配',
  forbidden: '不允许使用此值',
  noAlternative: '不属于任何允许的值',
  email: '必须是有效的电子邮件地址',
  url: '必须是网址，例如 https://example.com',
  date: '必须是日期，例如 2026-12-31',
  noSuchDate: '该日期或时间不存在',
  time: '必须是时间，例如 09:30',
  zonedTime: '必须是带时区的时间，例如 09:30:00Z',
  dateTime: '必须是日期和时间',
  zonedDateTime: '必须是带时区的日期和时间',
  numberForm: '必须是不含千位分隔符和单位的数字，小数点请用“.”',
  ambiguousNumber: '请勿用“.”分隔千位，或减少小数位数',
  inexact: '无法精确保存',
  whiteSpace: '开头和结尾不能有空格',
  letterCase: '大小写不正确',
  repeatedKey: '只能提交一个值',
  keyConflict: '提交的形式相互冲突',
  unknownKey: '不是允许的字段',
  garbledKey: '字段名称的写法不一致',
  decode: '格式无法解析',
  unreadable: '无法读取',
  tooDeep: '嵌套层级过深',
  tooManyGaps: '跳过的项目过多',
  tooManyIssues: '还有更多问题未显示',
  atLeast: (bound) => `不能小于${bound}`,
  atMost: (bound) => `不能大于${bound}`,
  greaterThan: (bound) => `必须大于${bound}`,
  lessThan: (bound) => `必须小于${bound}`,
  inRange: (min, max) => `必须在${min}到${max}之间`,
  multipleOf: (step) => `必须是${step}的倍数`,
  maxBytes: (size) => `大小不能超过${size}`,
  startsWith: (start) => `必须以${start}开头`,
  endsWith: (end) => `必须以${end}结尾`,
  oneOf: (choices) => `必须为${choices}`,
  format: (name) => `必须是有效的${name}格式`,
  dates: {
    atLeast: (date) => `不能早于${date}`,
    atMost: (date) => `不能晚于${date}`,
    greaterThan: (date) => `必须晚于${date}`,
    lessThan: (date) => `必须早于${date}`,
  },
  characters: countsOf('长度', '个字符'),
  items: countsOf('数量', '项'),
}));
