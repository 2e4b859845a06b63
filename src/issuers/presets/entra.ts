import { toTextList } from '../../core/option-reader.js';
import type { IssuerOptions } from '../issuer.options.js';
import { matching, preset, type PresetOptions } from './preset.js';

export type EntraOptions = PresetOptions<{
  /** The directory's id. */
  tenantId?: string | undefined;
  /** Several directories' ids, instead of `tenantId`. */
  tenants?: readonly string[] | undefined;
  /** The application id of this API's registration. */
  clientId: string | undefined;
}>;

const toGuid = matching(
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
  "a directory's id. Tokens name it by its GUID, never by a domain or 'common'",
);

/**
 * Accepts Microsoft Entra ID's access tokens, of version 1 and 2, from the listed directories.
 *
 * @example
 * entra({ tenantId: process.env.TENANT_ID, clientId: process.env.CLIENT_ID })
 */
export function entra(given: EntraOptions): IssuerOptions {
  return preset('entra', given, ['tenantId', 'tenants', 'clientId'], (options) => {
    if (options.has('tenantId') && options.has('tenants')) options.problem('has both tenantId and tenants. Keep one.');
    const field = options.has('tenants') ? 'tenants' : 'tenantId';
    const tenants =
      options
        .required(field, 'clientId')
        .read(field, (value) => toTextList(value).map((id) => toGuid(id).toLowerCase())) ?? [];
    const clientId = options.text('clientId')?.replace(/^api:\/\//, '') ?? '';
    return {
      issuer: tenants.flatMap((id) => [
        `https://login.microsoftonline.com/${id}/v2.0`,
        `https://sts.windows.net/${id}/`,
      ]),
      audience: [clientId, `api://${clientId}`],
      require: {
        // All directories share their keys, so the signature says nothing about which one it is.
        tid: function isListedAndInIssuer(tid, { iss }) {
          return tenants.includes(tid as string) && (iss as string).split('/')[3] === tid;
        },
        nonce: function isAbsentAsInAccessTokens(nonce) {
          return nonce === undefined;
        },
      },
      // `sub` differs from one application to the next.
      claims: {
        id: 'oid',
        username: ['preferred_username', 'upn', 'unique_name'],
        clientId: ['azp', 'appid'],
        emailVerified: ({ xms_edov: isProved }) => isProved ?? false,
      },
      profile: {
        // Entra External ID.
        otherIssuers: tenants.map((id) => ({ issuer: `https://${id}.ciamlogin.com/${id}/v2.0` })),
        hint: (token) =>
          token?.header.nonce === undefined
            ? undefined
            : `This is a token for Microsoft Graph, which only Graph can verify. Have the client ask for a scope of api://${clientId}`,
      },
    };
  });
}
