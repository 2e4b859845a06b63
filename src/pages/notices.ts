import type { Notice } from './page-names.js';
import type { PageRequest } from './page-request.js';

/** What `?notice=` can say. An address cannot put words of its own on a page. */
export function noticesIn({ t }: Pick<PageRequest, 't'>): Record<Notice, string> {
  return {
    saved: t('Your changes are saved.'),
    removed: t('It has been removed.'),
    repeated: t('That form was sent already.'),
    switched: t('You are signed in to another account now, so nothing was changed.'),
    expired: t('That took too long. Please sign in again.'),
    'signed-out': t('You are signed out.'),
    registered: t('Your account is ready. Please sign in.'),
    deleted: t('Your account has been deleted.'),
    mailed: t('If the address can be used, a mail is on its way.'),
    unverified: t('Open the link that we have mailed you, to confirm your address.'),
    verified: t('Your email address is confirmed.'),
    'password-set': t('Your new password is set.'),
    invited: t('The invitation is on its way.'),
    joined: t('You have joined the organization.'),
  };
}
