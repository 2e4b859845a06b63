import type { Html } from '../../core/html.js';
import type { Fields } from '../../core/values.js';
import type { PageRequest } from '../page-request.js';
import type { Answer, FormHandler, View } from '../page.js';
import { codeField } from '../view/fields.js';
import { form, type Form } from '../view/form.js';
import { aside, buttonLink, link, secret } from '../view/parts.js';
import { qrCode } from '../view/qr-code.js';
import { passkeyIn } from './ways-in.js';

/** The forms that add a factor. `more` is what the endpoints need beside the form, and `next` is where it goes on. */
export function enrollmentForms(
  more: (page: PageRequest) => Fields,
  next: (page: PageRequest) => string,
): Record<string, FormHandler> {
  const finish = async (page: PageRequest, endpoint: string, body: Fields): Promise<Answer> => {
    const { recoveryCodes } = await page.call<{ recoveryCodes?: string[] }>(endpoint, {
      body: { ...body, ...more(page) },
    });
    page.kept.clear('pause');
    return recoveryCodes ? recoveryCodesView(page, recoveryCodes, next(page)) : { location: next(page) };
  };
  return {
    beginTotp: async (page) =>
      totpView(page, (await page.call<{ uri: string }>('beginTotp', { body: more(page) })).uri),
    confirmTotp: (page) => finish(page, 'confirmTotp', page.sent('code')),
    passkeyOptions: async (page) => ({ json: await page.call<object>('passkeyOptions', { body: more(page) }) }),
    addPasskey: (page) => finish(page, 'addPasskey', { ...passkeyIn(page), ...page.sent('name') }),
  };
}

/** After a wrong code, the same secret again. */
export function retriedTotpView(page: PageRequest): View | undefined {
  const uri = page.problem && page.draft?.intent === 'confirmTotp' ? page.value('uri') : undefined;
  return uri?.startsWith('otpauth://') && uri.length < 2_000 && URL.canParse(uri) ? totpView(page, uri) : undefined;
}

export function addPasskeyForm(page: PageRequest, fields: Form['fields'] = []): Html {
  return form(page, {
    intent: 'addPasskey',
    fields,
    submit: page.t('Add a passkey'),
    tone: 'plain',
    isInline: fields.length > 0,
    passkey: { does: 'create', options: 'passkeyOptions' },
  });
}

function totpView(page: PageRequest, uri: string): View {
  const { t } = page;
  return {
    title: t('Set up an authenticator app'),
    lead: t('Scan this with the app, or type the key into it. Then enter the code that it shows.'),
    body: [
      qrCode(uri, t('QR code for the app')),
      secret(new URL(uri).searchParams.get('secret') ?? ''),
      form(page, { intent: 'confirmTotp', hidden: { uri }, fields: [codeField(page)], submit: t('Confirm') }),
      aside(link(page.here(), t('Cancel'))),
    ],
  };
}

export function recoveryCodesView({ t }: PageRequest, codes: readonly string[], next: string): View {
  return {
    title: t('Save your recovery codes'),
    lead: t('Each signs you in once if you lose your second factor. They are shown only now.'),
    body: [secret(codes.join('\n')), buttonLink(next, t('I have saved them'))],
  };
}
