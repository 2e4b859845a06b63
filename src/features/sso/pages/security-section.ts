import { hasSecondFactor } from '../../../access/secured/step-up-checks.js';
import type { Content } from '../../../core/html.js';
import type { FormHandler, PageRequest } from '../../../pages/page-request.js';
import { idIn } from '../../../pages/tabs.js';
import type { Field } from '../../../pages/view/field.js';
import { form } from '../../../pages/view/form.js';
import { section, warning } from '../../../pages/view/parts.js';
import { SSO } from '../sso.endpoints.js';

const HOUR = 3_600;

export async function securitySection(page: PageRequest): Promise<Content> {
  const { t } = page;
  const { requireSso, requireMfa, maxAge } = await page.call(SSO.security, {}, idIn(page));
  const fields: Field[] = [
    {
      name: 'requireSso',
      label: t('Members at our domains must use single sign-on'),
      type: 'checkbox',
      value: requireSso,
    },
    { name: 'requireMfa', label: t('All members must use a second factor'), type: 'checkbox', value: requireMfa },
    {
      name: 'maxAge',
      label: t('Hours after which members must sign in again'),
      type: 'number',
      isOptional: true,
      value: maxAge === null ? undefined : maxAge / HOUR,
    },
  ];
  return section(
    `3. ${t('Rules for signing in')}`,
    t('They hold at once, also for you.'),
    !hasSecondFactor(page.user?.claims ?? {}) &&
      warning(
        t(
          'Add a second factor to your own account first. An owner who uses one can get in even if the provider fails.',
        ),
      ),
    form(page, { intent: 'saveSecurity', fields, submit: t('Save'), tone: 'plain' }),
  );
}

export const saveSecurity: FormHandler = async (page) => {
  const hours = page.value('maxAge');
  const changes = {
    requireSso: page.value('requireSso') === 'true',
    requireMfa: page.value('requireMfa') === 'true',
    maxAge: hours === undefined ? null : Number(hours) * HOUR,
  };
  await page.call(SSO.updateSecurity, changes, idIn(page));
  return page.tell(page.t('The rules for signing in were changed.'));
};
