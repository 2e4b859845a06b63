import { rolesInClaims, type System } from './system.js';

const PROVIDERS = new Map([
  ['google-oauth2', 'google'],
  ['windowslive', 'microsoft'],
]);

/** The hashes that its support sends, and the users of an export job. The two can be joined into one file. */
export const auth0: System = {
  marks: [
    ['_id', 'connection'],
    ['_id', 'passwordHash', 'tenant'],
    ['user_id', 'identities'],
    ['user_id', 'email_verified', 'logins_count'],
  ],
  columns:
    '_id alt_id user_id username email email_verified passwordHash blocked name given_name family_name nickname picture created_at identities app_metadata tenant connection _tmp_is_unique password_set_date',
  stop: 'blocked',
  reader: () => (cells) => {
    const whole = cells.text('user_id');
    const id = whole?.includes('|') ? whole : `auth0|${cells.id('alt_id', '_id', 'user_id')}`;
    const [, own = '', subject = ''] = /^([^|]*)\|(.*)$/s.exec(id) ?? [];
    const listed = cells
      .objects('identities')
      .map((each) => ({ provider: each.text('provider') ?? '', subject: each.id('user_id') }));
    return {
      id,
      username: cells.exact('username'),
      email: cells.text('email'),
      emailVerified: cells.flag('email_verified') ?? false,
      passwordHash: cells.text('passwordHash'),
      disabled: cells.flag('blocked') ?? false,
      roles: rolesInClaims(cells.object('app_metadata')),
      profile: cells.profile({
        name: 'name',
        givenName: 'given_name',
        familyName: 'family_name',
        nickname: 'nickname',
        picture: 'picture',
      }),
      createdAt: cells.time('created_at'),
      identities: (listed.length > 0 ? listed : [{ provider: own, subject }])
        .filter(({ provider }) => !['auth0', 'email', 'sms'].includes(provider))
        .map((each) => ({ ...each, provider: PROVIDERS.get(each.provider) ?? each.provider })),
    };
  },
};
