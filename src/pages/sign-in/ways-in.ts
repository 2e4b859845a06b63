import { type Content, html, type Html } from '../../core/html.js';
import { type Fields, isRecord, parseJson } from '../../core/values.js';
import type { Query } from '../page-addresses.js';
import type { PageRequest } from '../page-request.js';
import type { Answer, FormHandler } from '../page.js';
import { form } from '../view/form.js';
import { buttonLink, divider } from '../view/parts.js';

const BRANDS = new Map([
  ['github', 'GitHub'],
  ['linkedin', 'LinkedIn'],
  ['gitlab', 'GitLab'],
]);

export function providerLabel({ texts }: PageRequest, name: string): string {
  return texts.find(name) ?? BRANDS.get(name) ?? texts.label(name);
}

/** They come back by way of the login page, which asks for a second factor where there is one. */
export function providerLinks(page: PageRequest, purpose: Query, names = page.site.settings.providers): Html[] {
  const query = { returnTo: page.link('login', { returnTo: page.returnTo }), link: 'false', ...purpose };
  return (page.has('signIn') ? names : []).map((name) =>
    buttonLink(
      page.site.addresses.endpoint('signIn', query).replace(':provider', name),
      page.t('Continue with {provider}', { provider: providerLabel(page, name) }),
      'plain',
    ),
  );
}

export function passkeyForm(page: PageRequest, submit: string): Content {
  return (
    page.has('passkeyLoginOptions') &&
    form(page, { intent: 'passkey', submit, tone: 'plain', passkey: { does: 'get', options: 'passkeyChallenge' } })
  );
}

export const passkeyChallenge: FormHandler = async (page) => ({ json: await page.call<object>('passkeyLoginOptions') });

/** What the script has put into the form. */
export function passkeyIn(page: PageRequest): Fields {
  const credential = parseJson(page.value('passkey') ?? '');
  return isRecord(credential) ? credential : {};
}

export function signedInNow(page: PageRequest): Answer {
  page.kept.clear('pause', 'mail');
  return { location: page.destination };
}

/** Ways in, with a line between the first and the rest. */
export function alternatives(page: PageRequest, first: Content, ...others: Content[]): Content {
  const rest = others.flat().filter(Boolean);
  return [
    first,
    first && rest.length > 0 && divider(page),
    rest.length > 0 &&
      html`
        <div class="stack">${rest}</div>
      `,
  ];
}
