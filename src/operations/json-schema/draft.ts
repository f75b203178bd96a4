import { badArgument } from '../../support/describe.js';
import { ruleOf } from '../../rules/carrier.js';
import { settingsOf } from '../shared/parsers.js';
import { assemble } from './assemble.js';
import { CHECKED, createConversion, parserView } from './conversion.js';
import { convert } from './convert.js';
import type { SchemaDefinitions } from './definitions.js';
import { keepingObjectsOpen, openingBareObjects } from './open-objects.js';
import type { OutputOptions } from './options.js';
import type { Schema } from './schema.js';
import { toStrict } from './strict/schema.js';
import { write, type JsonSchema } from './write.js';

/** The schema of a check or a parser, before it is made into a document. */
export interface Draft {
  readonly root: Schema;
  readonly definitions: SchemaDefinitions;
}

export function draftOf(checkOrParser: unknown, options: OutputOptions): Draft {
  const settings = settingsOf(checkOrParser);
  const rule = settings?.rule ?? ruleOf(checkOrParser);
  if (!rule) throw badArgument('The first argument', 'a parser or a check, such as schema(…) returns', checkOrParser);
  // `toStrict` closes the objects, once those of an `allOf` are joined.
  const parsed = settings ? parserView(settings, options.io === 'output') : CHECKED;
  const view = options.strict ? { ...parsed, isClosed: false } : parsed;
  const conversion = createConversion(options, view, false);
  const root = convert(rule, { convert, conversion, view, path: '', lazyDepth: 0 });
  return { root, definitions: conversion.definitions };
}

/** `isShared` is for a tool that may pour the definitions of many documents into one. */
export function documentOf(checkOrParser: unknown, given: OutputOptions, isShared: boolean): JsonSchema {
  const options = { ...given, strict: given.strict && given.io === 'input' };
  const { target, strict } = options;
  const draft = draftOf(checkOrParser, options);
  const { root, definitions } = strict ? toStrict(draft.root, draft.definitions) : draft;
  // The providers' helpers look for `$defs`, whatever the draft.
  const section = target === 'draft-2020-12' || strict ? '$defs' : 'definitions';
  const mayNameRoot = isShared && !strict && target !== 'openapi-3.0';
  const document = assemble(root, definitions, { section, isShared: isShared || strict, mayNameRoot });
  return write((isShared && target === 'draft-07' ? keepingObjectsOpen : openingBareObjects)(document), target);
}
