import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { describe, expect, it } from 'vitest';
import { formWithCheck, SignUp, submitHookForm, submitTanStackForm, validators } from './forms.ts';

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

  it("would show a check's message with the path in front", async () => {
    const { errors } = await standardSchemaResolver(SignUp)(BAD, undefined, { fields: {} });
    expect(errors.email.message).toBe('email: Enter an email address');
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

  it("would show a check's message with the path in front", async () => {
    const form = formWithCheck(BAD);
    form.mount();
    await form.handleSubmit();
    expect(form.state.errorMap.onSubmit.email[0].message).toBe('email: Enter an email address');
  });
});
