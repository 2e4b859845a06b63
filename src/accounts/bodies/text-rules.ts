import { isEmail } from 'class-validator';
import { foldName } from '../../core/fold-name.js';
import { LONGEST_PASSWORD } from '../credentials/passwords.js';
import { LONGEST_NAME, tidyName } from '../users/login-name.js';
import { pickFields } from './body-fields.js';
import { FieldErrors } from './field-errors.js';

/** Says what is wrong with a text, if anything. */
export type Fault = (text: string) => string | false;

const characters = (text: string): number => Array.from(text).length;
const atMost =
  (most: number): Fault =>
  (text) =>
    characters(text) > most && `must have at most ${most} characters`;

// Controls and direction marks let one name pass for another. A character that Unicode has not assigned yet could
// fold differently once it is, and its account would be lost.
const printable: Fault = (text) =>
  (/[\p{Cc}\p{Cn}\p{Zl}\p{Zp}\p{Bidi_Control}]/u.test(text) || foldName(text) === '') &&
  'must consist of printable characters';

export const LOGIN: readonly Fault[] = [atMost(LONGEST_NAME)];
export const USERNAME: readonly Fault[] = [...LOGIN, printable];
export const EMAIL: readonly Fault[] = [...USERNAME, (text) => !isEmail(text) && 'must be an email address'];

/** No minimum here: a password from before the minimum was raised still signs in. */
export const PASSWORD: readonly Fault[] = [atMost(LONGEST_PASSWORD)];

export function newPassword(least: number): readonly Fault[] {
  return [(text) => characters(text) < least && `must have at least ${least} characters`, ...PASSWORD];
}

/** A required text. The first of `faults` that it has is recorded under `field`. */
export function checkText(value: unknown, field: string, faults: readonly Fault[], errors: FieldErrors): string {
  const fault =
    value === undefined || value === null || value === ''
      ? 'is required'
      : typeof value === 'string'
        ? faults.reduce<string | false>((found, each) => found || each(value), false)
        : 'must be a string';
  if (fault) errors.add(field, `${field} ${fault}`);
  return fault ? '' : (value as string);
}

/** The required texts of a body, or a refusal that lists what is wrong with each. */
export function readTexts<Name extends string>(
  body: unknown,
  rules: Record<Name, readonly Fault[]>,
): Record<Name, string> {
  const fields = pickFields(body, Object.keys(rules));
  const errors = new FieldErrors();
  const texts = Object.entries<readonly Fault[]>(rules).map(([name, faults]) => [
    name,
    checkText(fields[name], name, faults, errors),
  ]);
  errors.throwIfAny();
  return Object.fromEntries(texts) as Record<Name, string>;
}

/** What a person calls one of their things, such as a passkey. */
export function readLabel(body: unknown, field: string): string {
  const value = pickFields(body, [field])[field];
  return (
    readTexts({ [field]: typeof value === 'string' ? tidyName(value) : value }, { [field]: [atMost(100), printable] })[
      field
    ] ?? ''
  );
}
