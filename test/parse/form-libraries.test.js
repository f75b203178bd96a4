// What a form library, such as react-hook-form, gives in place of what a browser sends.
import { anyOf, arrayOf, nullable, oneOf, optional, setOf, withDefault } from 'typekit';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { form, outcome, pathsOf, TEXT } from './helpers.js';

describe('null, for unanswered radio buttons', () => {
  const Size = oneOf('s', 'm');

  it('is a missing key, unless the rule takes it', () => {
    const rule = { a: optional(Size), b: withDefault(Size, 'm'), c: nullable(Size), d: 'unknown', e: 'boolean' };
    const input = { a: null, b: null, c: null, d: null, e: null };
    expect(form(rule, input)).toStrictEqual({ b: 'm', c: null, d: null, e: false });
    expect(pathsOf(form({ a: Size }, { a: null }))).toEqual(['a']);
  });

  it('lets the default of a tag pick the alternative', () => {
    const Delivery = anyOf({ by: oneOf('post'), zip: 'integer' }, { by: withDefault(oneOf('hand'), 'hand') });
    expect(form(Delivery, { by: null })).toEqual({ by: 'hand' });
  });

  it('stays a value in text', () => {
    expect(outcome(optional(Size), null, TEXT).problems).toHaveLength(1);
  });
});

describe('false, for unchecked boxes', () => {
  it('is a list with nothing chosen', () => {
    const rule = { a: arrayOf('string'), b: setOf('string'), c: withDefault(arrayOf('string'), ['x']) };
    expect(form(rule, { a: false, b: false, c: false })).toEqual({ a: [], b: new Set(), c: [] });
  });

  it('leaves an optional group blank', () => {
    const rule = { bill: optional({ street: 'non-blank string', isFirm: 'boolean' }) };
    expect(form(rule, { bill: { street: '', isFirm: false } })).toStrictEqual({});
    expect(pathsOf(form(rule, { bill: { street: '', isFirm: true } }))).toEqual(['bill.street']);
  });
});

describe('a FileList', () => {
  // Node has none.
  class FileList {
    constructor(...files) {
      Object.assign(this, files, { length: files.length });
    }
  }
  beforeAll(() => void vi.stubGlobal('FileList', FileList));
  afterAll(() => void vi.unstubAllGlobals());
  const [one, two] = [new File(['1'], '1.txt'), new File(['2'], '2.txt')];

  it.each([
    [optional('file'), [], undefined],
    [nullable('file'), [], null],
    ['file', [one], one],
    [arrayOf('file'), [], []],
    [arrayOf('file'), [one], [one]],
    [arrayOf('file'), [one, two], [one, two]],
  ])('is read as its files (%#)', (a, files, value) => {
    expect(form({ a }, { a: new FileList(...files) })).toEqual({ a: value });
  });

  it('has an issue for no file or two, where one is required', () => {
    for (const a of [new FileList(), new FileList(one, two)])
      expect(pathsOf(form({ a: 'file' }, { a }))).toEqual(['a']);
  });

  it('stays as it is for a rule that takes it', () => {
    const list = new FileList(one);
    for (const a of [FileList, (value) => value.length === 1]) expect(form({ a }, { a: list }).a).toBe(list);
  });
});
