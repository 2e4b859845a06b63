import type { CredentialKind } from '../../identity/credential.js';
import { ELSEWHERE, ends, FACTORS_CHANGED, GONE, type Row, SIGNED_OUT, stays, suspended, TAKEN_BACK } from './cells.js';

const SESSION = {
  ...ends(
    ['passwordChanged', 'factorAdded'],
    'It began with less than a sign-in now needs. The session that makes the change goes on.',
  ),
  ...ends([...TAKEN_BACK, 'factorsReset'], "It may be someone else's."),
  ...ends([...SIGNED_OUT, 'disabled', ...GONE], 'That is what the event is for.'),
  ...suspended(['factorRequired'], 'The access token stops, and a refresh is refused.'),
  ...suspended(['rolesChanged'], 'The access token stops, and a refresh gives one with the new roles.'),
  ...stays(['addressUnconfirmed'], 'The access token runs out, and a refresh waits for the confirmation.'),
  ...stays(['leftDirectory'], 'The directory does not say so. `refresh.maxAge` bounds it.'),
  ...stays(['clientRemoved'], "It is no client's."),
  ...stays(['memberRemoved'], 'Memberships are read at each call.'),
};

const CLIENT_SESSION = { ...SESSION, ...ends(['clientRemoved'], 'A later client of the same id is another client.') };

const USER_KEY = {
  ...ends(TAKEN_BACK, 'Someone else may have made it.'),
  ...ends(GONE, 'It has no owner.'),
  ...suspended(['disabled', 'factorRequired', 'addressUnconfirmed'], 'Its owner could not sign in either.'),
  ...stays(['passwordChanged', ...SIGNED_OUT, ...FACTORS_CHANGED], 'It is no sign-in, and a script would break.'),
  ...stays(['rolesChanged', ...ELSEWHERE], 'It has the roles and memberships that its owner has now.'),
  ...stays(['leftDirectory'], 'The directory does not say so. Disable the account here too.'),
};

/** The events are those of the account that has made it. */
const ORGANIZATION_KEY = {
  ...ends(TAKEN_BACK, 'Someone else may have made it. This reaches the organizations that its maker is in.'),
  ...suspended(['disabled'], 'It stops while none of the owners is enabled.'),
  ...stays(
    [
      'passwordChanged',
      ...SIGNED_OUT,
      'rolesChanged',
      ...FACTORS_CHANGED,
      'factorRequired',
      'addressUnconfirmed',
      ...GONE,
      'leftDirectory',
      ...ELSEWHERE,
    ],
    'It belongs to the organization, and outlives its maker.',
  ),
};

const EVERY_CHANGE = [
  'passwordChanged',
  ...TAKEN_BACK,
  'signedOutEverywhere',
  'sessionsRevoked',
  'rolesChanged',
  ...FACTORS_CHANGED,
  'factorRequired',
  'addressUnconfirmed',
  'disabled',
  ...GONE,
] as const;

const EVERY_EVENT = [...EVERY_CHANGE, 'everyoneSignedOut', 'leftDirectory', ...ELSEWHERE] as const;

/** What each event does to each kind of credential. */
export const CREDENTIAL_ROWS = {
  session: SESSION,
  basic: {
    ...ends(['passwordChanged', 'recovered', 'addressProved', ...GONE], 'Its password is gone.'),
    ...suspended(['factorAdded', 'factorRequired'], 'It cannot give a second factor.'),
    ...suspended(['disabled', 'addressUnconfirmed'], 'It passes the checks of a sign-in.'),
    ...suspended(['leftDirectory'], 'The directory is asked again within a minute.'),
    ...stays(
      [...SIGNED_OUT, 'rolesChanged', 'factorsReset', 'adopted', ...ELSEWHERE],
      'Each call is a new sign-in. An open socket may have to connect again.',
    ),
  },
  signedToken: {
    ...ends(EVERY_CHANGE, "It ends if its `sub` is the account's id, because it cannot be refreshed."),
    ...stays(['everyoneSignedOut', 'leftDirectory', ...ELSEWHERE], "It may be a job's, and is no sign-in."),
  },
  outsideToken: stays(EVERY_EVENT, 'Its issuer decides when it ends.'),
  vouchedUser: stays(EVERY_EVENT, "The application's own code decides at each call."),
  ownKey: USER_KEY,
  scopedKey: USER_KEY,
  organizationKey: ORGANIZATION_KEY,
  scopedOrganizationKey: ORGANIZATION_KEY,
  clientToken: CLIENT_SESSION,
  firstPartyToken: CLIENT_SESSION,
  serviceToken: { ...stays(EVERY_EVENT, 'It has no user.'), ...ends(['clientRemoved'], 'Its client is gone.') },
  resourceToken: CLIENT_SESSION,
  scopedResourceToken: CLIENT_SESSION,
  impersonation: {
    ...ends(EVERY_CHANGE, "It ends on a change to the user's account, and to the administrator's."),
    ...ends(['everyoneSignedOut'], 'It ends with the sign-in that it came from.'),
    ...stays(['leftDirectory', ...ELSEWHERE], 'It lasts 15 minutes at most, and memberships are read at each call.'),
  },
} satisfies Record<CredentialKind, Row>;
