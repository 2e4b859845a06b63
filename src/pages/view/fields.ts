import type { Fields } from '../../core/values.js';
import type { PageRequest } from '../page-request.js';
import type { ProfileField } from '../profile-fields.js';
import type { Field } from './field.js';
import type { Form } from './form.js';

export function emailField({ t }: PageRequest, more: Partial<Field> = {}): Field {
  return { name: 'email', label: t('Email'), type: 'email', autocomplete: 'email', ...more };
}

export function usernameField({ t }: PageRequest, more: Partial<Field> = {}): Field {
  return { name: 'username', label: t('Username'), autocomplete: 'username', isLiteral: true, ...more };
}

export function passwordField({ t }: PageRequest, more: Partial<Field> = {}): Field {
  return { name: 'password', label: t('Password'), type: 'password', autocomplete: 'current-password', ...more };
}

export function newPasswordField(page: PageRequest, more: Partial<Field> = {}): Field {
  const hint = page.t('At least {count} characters.', { count: page.site.accounts.passwordPolicy.minLength });
  return passwordField(page, { autocomplete: 'new-password', hint, ...more });
}

export function codeField({ t }: PageRequest, more: Partial<Field> = {}): Field {
  return { name: 'code', label: t('Code'), autocomplete: 'one-time-code', isLiteral: true, isNumeric: true, ...more };
}

/** Returns the token of the link that has led here, and not one that the person has pasted. */
export function linkedToken(page: PageRequest): string | undefined {
  return page.body.pasted === undefined ? page.value('token') : undefined;
}

/** A mail's link brings the token. Without one, the person pastes it. */
export function mailedToken(page: PageRequest): Pick<Form, 'hidden'> & { field: Field | false } {
  const token = page.value('token');
  const isPasted = linkedToken(page) === undefined;
  return {
    hidden: isPasted ? { pasted: 'true' } : { token },
    field: isPasted && { name: 'token', label: page.t('Code from the mail'), isLiteral: true },
  };
}

export function profileInputs(page: PageRequest, fields: readonly ProfileField[], values: Fields = {}): Field[] {
  return fields.map(({ name, type, choices, isOptional }) => ({
    name,
    type,
    isOptional,
    label: page.texts.label(name),
    value: values[name],
    autocomplete: type === 'password' ? 'new-password' : AUTOCOMPLETE.get(name.toLowerCase().replaceAll('_', '')),
    choices: choices && [...(isOptional ? [''] : []), ...choices].map((each) => [each, page.texts.label(each)]),
  }));
}

const AUTOCOMPLETE = new Map(
  Object.entries({
    name: 'name',
    fullname: 'name',
    displayname: 'nickname',
    firstname: 'given-name',
    lastname: 'family-name',
    phone: 'tel',
    company: 'organization',
  }),
);

const BRANDS = new Map([
  ['github', 'GitHub'],
  ['linkedin', 'LinkedIn'],
  ['gitlab', 'GitLab'],
]);

export function providerLabel({ texts }: PageRequest, name: string): string {
  // An organization's connection has only an id.
  if (name.startsWith('sso:')) return texts.of('Single sign-on');
  return texts.find(name) ?? BRANDS.get(name) ?? texts.label(name);
}
