import type { Instance } from '../../support/types/values.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a form library wants its own values' types to fit
type AnyText = any;

type WithKeysOf<Input> = Input extends Instance
  ? AnyText
  : Input extends object
    ? { [Key in keyof Input]: TextInput<Input[Key]> }
    : Input extends null | undefined
      ? Input
      : AnyText;

/** The input of a parser that reads text. It has the schema's keys at every depth, and text may stand for any value. */
export type TextInput<Input> = unknown extends Input
  ? AnyText
  : [Input] extends [null | undefined]
    ? AnyText
    : WithKeysOf<Input>;
