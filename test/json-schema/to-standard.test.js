import { arrayOf, CheckError, message, schema, transform, withDefault } from 'typekit';
import { toJsonSchema, toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { expect, it } from 'vitest';
import { TARGETS } from './validator.js';

const User = schema({ tags: arrayOf('string'), role: withDefault(message('string', 'Pick a role'), 'guest') });

it.each([
  ['check', User, { tags: [], other: 1 }],
  ['parser', parser(User), { tags: [], role: 'guest' }],
])('makes a plain object of a %s', (_name, source, output) => {
  const standard = toStandard(source);
  const { parse, '~standard': props } = standard;
  expect([Object.getPrototypeOf(standard), props.version, props.vendor]).toEqual([Object.prototype, 1, 'typekit']);
  expect(parse({ tags: [], other: 1 })).toStrictEqual(output);
  expect(props.validate({ tags: [], other: 1 })).toStrictEqual({ value: output });

  const bad = { tags: [1], role: 1 };
  expect(props.validate(bad).issues).toMatchObject([
    { path: ['tags', 0], message: 'expected string, got number' },
    { path: ['role'], message: 'Pick a role' },
  ]);
  expect(() => parse(bad)).toThrow(CheckError);
  expect(() => parse(bad)).toThrow('tags[0]: expected string, got number\nrole: Pick a role');

  for (const target of TARGETS) {
    for (const io of ['input', 'output']) {
      expect(props.jsonSchema[io]({ target })).toStrictEqual(toJsonSchema(source, { target, io }));
    }
  }
});

it('passes a value that is undefined', () => {
  expect(toStandard(schema('string | nil')).parse(undefined)).toBeUndefined();
});

it('gives each caller a schema of its own', () => {
  const { input } = toStandard(User)['~standard'].jsonSchema;
  input({ target: 'draft-07' }).properties.tags.type = 'changed';
  expect(input({ target: 'draft-07' }).properties.tags.type).toBe('array');
});

it('throws for a target that it does not know', () => {
  expect(() => toStandard(User)['~standard'].jsonSchema.input({ target: 'draft-04' })).toThrow('got "draft-04"');
});

it('throws at once where there is no JSON form, unless it may leave that out', () => {
  const Event = schema({ at: Date });
  expect(() => toStandard(Event)).toThrow('at: Date has no JSON form');
  const { jsonSchema } = toStandard(Event, { unrepresentable: 'any' })['~standard'];
  expect(jsonSchema.input({ target: 'draft-07' }).properties).toEqual({ at: {} });
});

it('tries the output at once only when asked to, since most tools want the input alone', () => {
  const Day = parser(transform('string', (text) => new Date(text)));
  expect(() => toStandard(Day, { io: 'output' })).toThrow('a transform without an output rule has no JSON form');
  const { output } = toStandard(Day)['~standard'].jsonSchema;
  expect(() => output({ target: 'draft-07' })).toThrow('has no JSON form');
  expect(output({ target: 'draft-07', libraryOptions: { unrepresentable: 'any' } })).toEqual({});
});

it('refuses what is no check and no parser', () => {
  expect(() => toStandard({ id: 'integer' })).toThrow('must be a parser or a check');
});
