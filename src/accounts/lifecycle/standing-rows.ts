import { ELSEWHERE, ends, FACTORS_CHANGED, GONE, type Row, SIGNED_OUT, stays, suspended, TAKEN_BACK } from './cells.js';

/** What lasts, and from which a credential or a membership can come. The texts are for the manual. */
export const STANDING_WAYS = {
  password: 'a password',
  providerLink: "a provider's link",
  connectionLink: "a link at an organization's connection",
  connection: 'a connection that the user has set up',
  directoryToken: "a directory's token that the user has got",
  passkey: 'a passkey',
  factor: 'an authenticator app',
  consent: 'a consent',
  membership: 'a membership',
  sentInvitation: 'an invitation that the user has sent',
  receivedInvitation: 'an invitation to a member',
  resetLink: 'a mailed reset link',
  confirmationLink: 'a mailed link that confirms the address',
  addressChangeLink: 'a mailed link that changes the address',
  mailedCode: 'a mailed sign-in code',
  pausedSignIn: 'a sign-in that waits for its factor',
};

export type StandingWay = keyof typeof STANDING_WAYS;

const SIGN_IN_REFUSED = ['disabled', 'factorRequired', 'addressUnconfirmed'] as const;

/** Those that end the sessions of an account, and with them the sign-ins that are on their way to one. */
const SESSIONS_ENDED = [
  'passwordChanged',
  ...TAKEN_BACK,
  ...SIGNED_OUT,
  ...FACTORS_CHANGED,
  'disabled',
  ...GONE,
] as const;

/** Those that say nothing about who has held the account. */
const ROUTINE = ['passwordChanged', ...SIGNED_OUT, 'rolesChanged', 'factorAdded'] as const;

const EVERY_EVENT = [
  ...ROUTINE,
  ...TAKEN_BACK,
  'factorsReset',
  ...SIGN_IN_REFUSED,
  ...GONE,
  'leftDirectory',
  ...ELSEWHERE,
] as const;

const LINK = {
  ...suspended(['recovered', 'addressProved'], 'Someone else may have added it. The user can link it again.'),
  ...suspended(SIGN_IN_REFUSED, 'The sign-in does not go through.'),
  ...suspended(['leftDirectory'], "It never opens a directory's account."),
  ...ends(GONE, 'It has no account.'),
  ...stays([...ROUTINE, 'factorsReset', ...ELSEWHERE], 'It is how the user signs in again.'),
  ...stays(['adopted'], 'An account that has one is never taken over.'),
};

/** What each event does to each of them. */
export const STANDING_ROWS = {
  password: {
    ...ends(['passwordChanged', 'recovered', ...GONE], 'It is replaced or deleted.'),
    ...ends(['addressProved'], 'A stranger may have chosen it.'),
    ...suspended([...SIGN_IN_REFUSED, 'leftDirectory'], 'The sign-in does not go through.'),
    ...stays([...SIGNED_OUT, 'rolesChanged', ...FACTORS_CHANGED, ...ELSEWHERE], 'It is how the user signs in again.'),
    ...stays(['adopted'], 'An account that has one is never taken over.'),
  },
  providerLink: LINK,
  connectionLink: LINK,
  connection: stays(
    EVERY_EVENT,
    "It belongs to the organization, whose people would all be shut out. After a takeover, look through the organization's log.",
  ),
  directoryToken: {
    ...stays(EVERY_EVENT, 'It belongs to the organization, and outlives whoever has set it up.'),
    ...ends(['recovered'], 'Someone else may have seen it. The owner makes a new one.'),
  },
  passkey: {
    ...suspended(
      ['recovered', 'addressProved'],
      'Someone else may have added it. It is only a second factor until it has served as one.',
    ),
    ...suspended(['disabled', 'addressUnconfirmed'], 'The sign-in does not go through.'),
    ...suspended(['leftDirectory'], "It is only a second factor for a directory's account."),
    ...ends(['factorsReset', ...GONE], 'It is deleted.'),
    ...stays([...ROUTINE, 'factorRequired', ...ELSEWHERE], 'It is how the user signs in again.'),
    ...stays(['adopted'], 'An account that has one is never taken over.'),
  },
  factor: {
    ...ends(['factorsReset', ...GONE], 'It is deleted.'),
    ...stays(TAKEN_BACK, 'A mailbox or a password must not be enough to remove it.'),
    ...stays([...ROUTINE, ...SIGN_IN_REFUSED, 'leftDirectory', ...ELSEWHERE], 'It opens nothing by itself.'),
  },
  consent: {
    ...ends(TAKEN_BACK, 'Someone else may have given it, so the user is asked again.'),
    ...ends([...GONE, 'clientRemoved'], 'One of its two sides is gone.'),
    ...stays(
      [...ROUTINE, 'factorsReset', ...SIGN_IN_REFUSED, 'leftDirectory', 'memberRemoved'],
      'It gives nothing without a sign-in.',
    ),
  },
  membership: {
    ...ends([...GONE, 'memberRemoved'], 'It is deleted.'),
    ...stays(
      [...ROUTINE, ...TAKEN_BACK, 'factorsReset', ...SIGN_IN_REFUSED, 'leftDirectory', 'clientRemoved'],
      'It gives nothing without a credential.',
    ),
  },
  sentInvitation: {
    ...ends(TAKEN_BACK, 'Someone else may have sent it.'),
    ...ends([...GONE, 'memberRemoved'], 'Its sender could not send it again.'),
    ...suspended(['disabled'], 'Its sender could not send it now.'),
    ...stays(
      [...ROUTINE, 'factorsReset', 'factorRequired', 'addressUnconfirmed', 'leftDirectory', 'clientRemoved'],
      'Its sender still has the role. One that a key has sent ends with that key.',
    ),
  },
  receivedInvitation: {
    ...ends([...GONE, 'memberRemoved'], 'It would undo the removal.'),
    ...stays(
      [...ROUTINE, ...TAKEN_BACK, 'factorsReset', ...SIGN_IN_REFUSED, 'leftDirectory', 'clientRemoved'],
      'It gives nothing without a credential.',
    ),
  },
  resetLink: {
    ...ends(['passwordChanged', ...TAKEN_BACK, 'sessionsRevoked', 'disabled', ...GONE], 'It would undo the event.'),
    ...suspended(['leftDirectory'], "A directory's account gets no password here."),
    ...stays(
      [
        'signedOutEverywhere',
        'everyoneSignedOut',
        'rolesChanged',
        ...FACTORS_CHANGED,
        'factorRequired',
        'addressUnconfirmed',
        ...ELSEWHERE,
      ],
      'An intruder with a session must not be able to spoil it in this way.',
    ),
  },
  confirmationLink: {
    ...ends(GONE, 'It has no account.'),
    ...suspended(['disabled'], 'It changes no disabled account.'),
    ...stays(
      [
        ...ROUTINE,
        ...TAKEN_BACK,
        'factorsReset',
        'factorRequired',
        'addressUnconfirmed',
        'leftDirectory',
        ...ELSEWHERE,
      ],
      'It signs nobody in.',
    ),
  },
  addressChangeLink: {
    ...ends(SESSIONS_ENDED, 'The session that has asked for it may have been a stolen one.'),
    ...stays(
      ['rolesChanged', 'factorRequired', 'addressUnconfirmed', 'leftDirectory', ...ELSEWHERE],
      'The session that has asked for it has not ended.',
    ),
  },
  mailedCode: {
    ...ends(SESSIONS_ENDED, 'It is a sign-in that has begun.'),
    ...suspended(['factorRequired'], 'The sign-in does not go through.'),
    ...suspended(['leftDirectory'], "It never opens a directory's account."),
    ...stays(
      ['rolesChanged', 'addressUnconfirmed', ...ELSEWHERE],
      'The account is read when it is used, and it confirms the address.',
    ),
  },
  pausedSignIn: {
    ...ends(SESSIONS_ENDED, 'It is a sign-in that has begun.'),
    ...suspended(['addressUnconfirmed'], 'The sign-in does not go through.'),
    ...stays(
      ['rolesChanged', 'factorRequired', 'leftDirectory', ...ELSEWHERE],
      'The account is read when it goes on, within five minutes.',
    ),
  },
} satisfies Record<StandingWay, Row>;
