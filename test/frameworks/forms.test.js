import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { message, schema } from 'typekit';
import { en } from 'typekit/locales';
import { describe, expect, it } from 'vitest';
import {
  errorsOfTanStackField,
  formWithCheck,
  SignUp,
  submitAccountToHookForm,
  submitAccountToTanStackForm,
  submitHookForm,
  submitTanStackForm,
  validators,
} from './forms.ts';

const GOOD = { email: 'ada@example.com', age: '36', password: 'one', again: 'one' };
const BAD = { ...GOOD, email: '', again: 'two' };

describe('react-hook-form', () => {
  it("submits a parser's output", async () => {
    expect(await submitHookForm(GOOD)).toEqual({ values: { ...GOOD, age: 36 } });
  });

  it('shows each message under its field', async () => {
    expect(await submitHookForm(BAD)).toMatchObject({
      errors: { email: { message: 'Enter an email address' }, again: { message: 'The passwords differ' } },
    });
  });

  it("shows a check's message, with no parser", async () => {
    const { errors } = await standardSchemaResolver(SignUp)(BAD, undefined, { fields: {} });
    expect(errors.email.message).toBe('Enter an email address');
  });

  it("shows a locale's sentence beside a check's own messages", async () => {
    const resolver = standardSchemaResolver(message(schema({ account: SignUp, terms: 'truthy' }), en));
    const { errors } = await resolver({ account: BAD, terms: false }, undefined, { fields: {} });
    expect(errors).toMatchObject({
      account: { again: { message: 'The passwords differ' } },
      terms: { message: 'Must be checked' },
    });
  });
});

describe('TanStack Form', () => {
  it.each(Object.entries(validators))(
    'validates with %s, and submits the fields as they are',
    async (_name, validator) => {
      expect(await submitTanStackForm(GOOD, validator)).toEqual({ values: GOOD });
      expect(await submitTanStackForm(BAD, validator)).toMatchObject({
        values: undefined,
        errors: { email: [{ message: 'Enter an email address' }], again: [{ message: 'The passwords differ' }] },
      });
    },
  );

  it('validates one field with a predicate in a parser', () => {
    expect(errorsOfTanStackField(36)).toEqual([]);
    expect(errorsOfTanStackField(1.5)).toMatchObject([{ message: 'expected integer, got number' }]);
  });

  it("shows a check's message, with no parser", async () => {
    const form = formWithCheck(BAD);
    form.mount();
    await form.handleSubmit();
    expect(form.state.errorMap.onSubmit.email[0].message).toBe('Enter an email address');
  });
});

describe('translated and async issues', () => {
  const [taken, free] = [
    { email: 'ada@example.com', age: '17' },
    { email: 'bea@example.com', age: '18' },
  ];

  it('show together in react-hook-form', async () => {
    expect(await submitAccountToHookForm(taken)).toMatchObject({
      errors: { email: { message: 'Schon vergeben' }, age: { message: 'Muss mindestens 18 sein' } },
    });
    expect(await submitAccountToHookForm(free)).toEqual({ values: { ...free, age: 18 } });
  });

  it('show together in TanStack Form', async () => {
    expect(await submitAccountToTanStackForm(taken)).toMatchObject({
      email: [{ message: 'Schon vergeben' }],
      age: [{ message: 'Muss mindestens 18 sein' }],
    });
    expect(await submitAccountToTanStackForm(free)).toBeUndefined();
  });
});
