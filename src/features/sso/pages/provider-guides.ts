import type { Content } from '../../../core/html.js';
import type { PageRequest } from '../../../pages/page-request.js';
import { guides } from '../../../pages/view/guides.js';
import type { Connection } from '../sso.js';

/** What to copy where, for the three providers that most customers have. */
export function providerGuides(page: PageRequest, type: Connection['type']): Content {
  const { t } = page;
  const ours =
    type === 'saml'
      ? [t('Reply address'), t('Entity ID'), t('Metadata'), t('Start address')]
      : [t('Reply address'), t('Issuer'), t('Client ID'), t('Client secret')];
  return guides(
    page,
    GUIDES[type].map(([product = '', place = '', ...theirs]) => ({
      product,
      place,
      fields: theirs.map((name, index) => [ours[index] ?? '', name]),
    })),
  );
}

// The product, the way through its menus, and its names for our values in their order above.
const GUIDES = {
  saml: [
    [
      'Microsoft Entra',
      'Enterprise apps › New application › Create your own application › Single sign-on › SAML',
      'Reply URL (Assertion Consumer Service URL)',
      'Identifier (Entity ID)',
      'App Federation Metadata Url',
      'Sign on URL',
    ],
    [
      'Okta',
      'Applications › Create App Integration › SAML 2.0',
      'Single sign-on URL',
      'Audience URI (SP Entity ID)',
      'Sign On › Metadata URL',
    ],
    [
      'Google Workspace',
      'Admin console › Apps › Web and mobile apps › Add app › Add custom SAML app',
      'ACS URL',
      'Entity ID',
      'Download Metadata',
    ],
  ],
  oidc: [
    [
      'Microsoft Entra',
      'App registrations › New registration',
      'Redirect URI › Web',
      'https://login.microsoftonline.com/<Directory (tenant) ID>/v2.0',
      'Application (client) ID',
      'Certificates & secrets › New client secret › Value',
    ],
    [
      'Okta',
      'Applications › Create App Integration › OIDC › Web Application',
      'Sign-in redirect URIs',
      'https://<name>.okta.com',
      'Client ID',
      'Client Secrets',
    ],
    [
      'Google Workspace',
      'Google Cloud console › Google Auth Platform › Clients › Create client › Web application',
      'Authorized redirect URIs',
      'https://accounts.google.com',
      'Client ID',
      'Client secret',
    ],
  ],
};
