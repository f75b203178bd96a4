import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FieldApi, FormApi, type StandardSchemaV1 } from '@tanstack/form-core';
import { createFormControl } from 'react-hook-form';
import { isInteger, message, refine, refineAsync, schema, transform } from 'typekit';
import { email } from 'typekit/formats';
import { toStandard } from 'typekit/json-schema';
import { de } from 'typekit/locales';
import { parser } from 'typekit/parse';
import { expectTypeOf } from 'vitest';

export const SignUp = refine(
  {
    email: message(email, 'Enter an email address'),
    age: transform(/^\d+$/, (text) => Number(text)),
    password: 'string',
    again: 'string',
  },
  ({ password, again }) => password === again,
  { path: 'again', message: 'The passwords differ', needs: ['password', 'again'] },
);

type Fields = { email: string; age: string; password: string; again: string };

/** What `useForm` makes, without a component to hold it. */
export async function submitHookForm(defaultValues: Fields) {
  const form = createFormControl({ defaultValues, resolver: standardSchemaResolver(parser(SignUp)) });
  let outcome: unknown;
  await form.handleSubmit(
    (values) => {
      expectTypeOf(values.age).toEqualTypeOf<number>();
      outcome = { values };
    },
    (errors) => (outcome = { errors }),
  )();
  return outcome;
}

export const validators: Record<string, StandardSchemaV1<Fields, unknown>> = {
  parser: parser(SignUp),
  toStandard: toStandard(SignUp),
};

export async function submitTanStackForm(defaultValues: Fields, validator: StandardSchemaV1<Fields, unknown>) {
  let values: Fields | undefined;
  const form = new FormApi({
    defaultValues,
    validators: { onSubmit: validator },
    onSubmit: ({ value }) => {
      expectTypeOf(value).toEqualTypeOf<Fields>();
      values = value;
    },
  });
  form.mount();
  await form.handleSubmit();
  return { values, errors: form.state.errorMap.onSubmit };
}

// @ts-expect-error: the form's `age` is a number, and the parser takes a string
void (() => new FormApi({ defaultValues: { age: 1 }, validators: { onSubmit: parser(SignUp) } }));

/** The types take a check for a plain validator: they hold it to no fields, and take its verdict for the error. */
export function formWithCheck(defaultValues: { email: number }) {
  const form = new FormApi({ defaultValues, validators: { onSubmit: SignUp } });
  expectTypeOf(form.state.errorMap.onSubmit).toEqualTypeOf<boolean | undefined>();
  return form;
}

export function errorsOfTanStackField(age: number) {
  const form = new FormApi({ defaultValues: { age: 0 } });
  const field = new FieldApi({ form, name: 'age', validators: { onChange: parser(schema(isInteger)) } });
  form.mount();
  field.mount();
  field.handleChange(age);
  return field.state.meta.errors;
}

const isFree = (address: string) => Promise.resolve(address !== 'ada@example.com');

const Account = parser(
  message({ email: refineAsync(email, isFree, { message: 'Schon vergeben' }), age: 'integer atLeast(18)' }, de),
  { from: 'form' },
);

type AccountFields = { email: string; age: string };

export async function submitAccountToHookForm(defaultValues: AccountFields) {
  const form = createFormControl({ defaultValues, resolver: standardSchemaResolver(Account) });
  // @ts-expect-error: the schema has no such field
  void (() => form.register('aeg'));
  let outcome: unknown;
  await form.handleSubmit(
    (values) => {
      expectTypeOf(values).toEqualTypeOf<{ email: string; age: number }>();
      outcome = { values };
    },
    (errors) => (outcome = { errors }),
  )();
  return outcome;
}

export async function submitAccountToTanStackForm(fields: AccountFields) {
  const defaultValues: StandardSchemaInput<typeof Account> = fields;
  const form = new FormApi({ defaultValues, validators: { onSubmitAsync: Account } });
  form.mount();
  await form.handleSubmit();
  return form.state.errorMap.onSubmit;
}

type StandardSchemaInput<S extends StandardSchemaV1> = NonNullable<S['~standard']['types']>['input'];
