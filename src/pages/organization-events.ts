import { dataReader, scalarText } from '../core/values.js';
import type { PageRequest } from './page-request.js';

/** The parts of an event that its sentence tells of. */
interface ToldEvent {
  readonly action: string;
  readonly userName?: string | undefined;
  readonly data?: unknown;
}

/** Says what has happened within an organization. Returns undefined for any other event. */
export function organizationSentence(
  { t, texts }: PageRequest,
  { action, userName, data }: ToldEvent,
): string | undefined {
  const fact = (key: string): string => scalarText(dataReader(key)(data)) ?? '';
  const values = {
    name: userName ?? t('Someone'),
    label: fact('name'),
    email: fact('email'),
    host: fact('host'),
    role: texts.label(fact('role') || fact('to')),
  };
  const sentences: Record<string, () => string> = {
    organization_create: () => t('The organization was created.'),
    organization_update: () => t('The organization was renamed.'),
    member_add: () => t('{name} joined, with the role {role}.', values),
    member_role: () => t('{name} now has the role {role}.', values),
    member_custom_roles: () => t('The custom roles of {name} were changed.', values),
    member_remove: () => t('{name} is no longer a member.', values),
    invite: () => t('{email} was invited.', values),
    invite_withdraw: () => t('The invitation to {name} has been withdrawn.', { name: values.email }),
    invite_decline: () => t('{email} declined the invitation.', values),
    api_key_create: () => t('{name} created the API key {label}.', values),
    api_key_remove: () => t('The API key {label} was removed.', values),
    team_create: () => t('The team {label} was created.', values),
    team_update: () => t('A team was renamed to {label}.', values),
    team_remove: () => t('The team {label} was deleted.', values),
    team_member_add: () => t('{name} is now in the team {label}.', values),
    team_member_remove: () => t('{name} is no longer in the team {label}.', values),
    custom_role_create: () => t('The role {label} was created.', values),
    custom_role_update: () => t('The role {label} was changed.', values),
    custom_role_remove: () => t('The role {label} was deleted.', values),
    domain_add: () => t('The domain {label} was added.', values),
    domain_verify: () => t('The domain {label} is verified.', values),
    domain_lapse: () => t('The domain {label} is no longer verified, because its TXT record is gone.', values),
    domain_remove: () => t('The domain {label} was removed.', values),
    connection_create: () => t('A connection was added.'),
    connection_update: () => t('A connection was changed.'),
    connection_remove: () => t('A connection was removed.'),
    security_update: () => t('The rules for signing in were changed.'),
    sso_bypass: () => t('{name} got in as an owner with a second factor, past the rules for signing in.', values),
    directory_create: () => t('A directory was added.'),
    directory_update: () => t('A directory was changed.'),
    directory_rotate: () => t('A directory got a new secret.'),
    directory_remove: () => t('A directory was removed.'),
    webhook_create: () => t('A webhook to {host} was added.', values),
    webhook_update: () => t('The webhook to {host} was changed.', values),
    webhook_rotate: () => t('The webhook to {host} got a new secret.', values),
    webhook_remove: () => t('The webhook to {host} was removed.', values),
  };
  const name = action.replace(/^auth\./, '');
  return action.startsWith('auth.') && Object.hasOwn(sentences, name) ? sentences[name]?.() : undefined;
}
