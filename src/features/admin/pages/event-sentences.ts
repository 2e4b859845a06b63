import type { OutputOf } from '../../../accounts/endpoints/endpoint.js';
import { type Content, html } from '../../../core/html.js';
import type { Translate } from '../../../core/texts.js';
import { asList, dataReader, type Fields, isRecord, scalarText } from '../../../core/values.js';
import { organizationSentence } from '../../../pages/organization-events.js';
import type { PageRequest } from '../../../pages/page-request.js';
import { providerLabel } from '../../../pages/view/fields.js';
import { named } from '../../../pages/view/parts.js';
import type { ADMIN } from '../admin.endpoints.js';

export type TrailEvent = OutputOf<typeof ADMIN.adminAudit>['items'][number];

/** Says what has happened. An action of the application's own keeps its name, which `pages.texts` can translate. */
export function eventSentence(page: PageRequest, event: TrailEvent): Content {
  const { t, texts } = page;
  const fact = (key: string): string => scalarText(dataReader(key)(event.data)) ?? '';
  const values = {
    name: event.userName ?? t('Someone'),
    label: fact('name'),
    email: fact('email'),
    provider: providerLabel(page, fact('provider')),
  };
  const action = event.action.replace(/^auth\./, '');
  if (isPause(event)) return t('Second factor asked for');
  const sentence = !event.action.startsWith('auth.')
    ? undefined
    : event.outcome === 'success'
      ? (successes(t, values, event)[action] ?? organizationSentence(page, event))
      : failures(t, values, action);
  return named(texts.find(event.action) ?? (typeof sentence === 'string' ? sentence : event.action));
}

/** The password was right, and the sign-in goes on. That is recorded as a refusal, and is no failure. */
export function isPause({ errorCode }: TrailEvent): boolean {
  return errorCode === 'mfa_required';
}

type Values = Readonly<Record<string, string>>;

function successes(t: Translate, values: Values, { data }: TrailEvent): Partial<Record<string, string>> {
  const same = (sentence: string, ...actions: string[]): Record<string, string> =>
    Object.fromEntries(actions.map((action) => [action, sentence]));
  return {
    login: t('{name} signed in.', values),
    reauthenticate: t('{name} confirmed who they are.', values),
    ...same(t('{name} was signed out.', values), 'logout', 'admin.logout'),
    logout_all: t('Everyone was signed out.'),
    ...same(t('The lockout of {name} was lifted.', values), 'unlock', 'admin.unlock'),
    ...same(t('The account of {name} was created.', values), 'register', 'admin.create'),
    ...same(t('The account of {name} was changed.', values), 'update', 'admin.update'),
    ...same(t('The account of {name} was deleted.', values), 'remove', 'admin.remove'),
    email_verify: t('The address of {name} was confirmed.', values),
    password_change: dataReader('removed')(data)
      ? t('The password of {name} was removed.', values)
      : t('The password of {name} was changed.', values),
    'admin.password_reset': t('A reset link for {name} was ordered.', values),
    role_change: t('The roles of {name} were changed.', values),
    disable: t('{name} was disabled.', values),
    enable: t('{name} was enabled.', values),
    link: t('{name} was linked to {provider}.', values),
    unlink: t('{name} was unlinked from {provider}.', values),
    factor_add: t('{name} added a passkey or a second factor.', values),
    factor_remove: t('{name} removed a passkey or a second factor.', values),
    recovery_codes: t('{name} got new recovery codes.', values),
    recovery_code_use: t('{name} used a recovery code.', values),
    ...same(t('The second factors of {name} have been removed.', values), 'mfa_reset', 'admin.mfa_reset'),
    api_key_create: t('{name} created the API key {label}.', values),
    ...same(t('The API key {label} was removed.', values), 'api_key_remove', 'admin.api_key_remove'),
    consent_grant: t('{name} gave an application access.', values),
    consent_withdraw: t('{name} withdrew the access of an application.', values),
    client_register: t('An application registered itself.'),
    organization_create: t('An organization was created.'),
    organization_update: t('An organization was changed.'),
    organization_remove: t('An organization was deleted.'),
    member_add: t('{name} joined an organization.', values),
    member_role: t('The role of {name} in an organization was changed.', values),
    member_remove: t('{name} is no longer in an organization.', values),
    invite: t('{email} was invited to an organization.', values),
    invite_withdraw: t('The invitation to {name} has been withdrawn.', { name: values.email ?? '' }),
    'admin.impersonate': t('An administrator began to act as {name}.', values),
  };
}

function failures(t: Translate, values: Values, action: string): string | undefined {
  if (['login', 'lockout', 'mfa_verify', 'reauthenticate'].includes(action))
    return t('{name} could not sign in.', values);
  if (action === 'refresh_replay') return t('A session of {name} was ended, because it seemed to be stolen.', values);
  return action.startsWith('admin.') ? t('A change to the account of {name} was refused.', values) : undefined;
}

/** Says why an event has failed. */
export function causeOfEvent({ t, texts }: PageRequest, { action, outcome, errorCode = '' }: TrailEvent): string {
  const causes: Fields = {
    credentials_invalid: action === 'auth.mfa_verify' ? t('Wrong code') : t('Wrong password, or disabled'),
    account_locked: t('Locked out'),
    email_unverified: t('Not confirmed'),

    mfa_enrollment_required: t('No second factor'),
  };
  return scalarText(dataReader(errorCode)(causes)) ?? texts.label(errorCode || outcome);
}

/** Says who has made a change for which no administrator is named. */
export function doerOf({ t }: PageRequest, { method }: TrailEvent): string | undefined {
  if (method === 'application' || method === 'import') return t('The application');
  return method === 'provider' || method === 'credentials' ? t('Their provider') : undefined;
}

/** Shows the values before and after, for the events that have them. */
export function changesOf({ t }: PageRequest, { action, data, organizationName }: TrailEvent): Content {
  const { from, to, roles, role } = isRecord(data) && action.startsWith('auth.') ? data : ({} as Fields);
  const labels: Fields = { username: t('Username'), email: t('Email'), emailVerified: t('The email is confirmed') };
  const text = (value: unknown): string =>
    typeof value === 'boolean'
      ? value
        ? t('Yes')
        : t('No')
      : asList(value ?? [])
          .map(scalarText)
          .join(', ') || t('None');
  const change = (before: unknown, after: unknown): Content => [named(text(before)), ' → ', named(text(after))];
  const lines =
    isRecord(from) && isRecord(to)
      ? Object.keys(to).map((name) => [
          scalarText(dataReader(name)(labels)) ?? name,
          ': ',
          change(from[name], to[name]),
        ])
      : [
          from === undefined
            ? (roles ?? role) !== undefined && [t('Roles'), ': ', text(roles ?? role)]
            : change(from, to),
        ];
  return [typeof organizationName === 'string' && named(organizationName), ...lines].map(
    (line) =>
      line &&
      html`
        <p class="hint">${line}</p>
      `,
  );
}
