/** Where Microsoft's document for many directories has each one's id. */
export const TENANT = '{tenantid}';

const PERSONAL_ACCOUNTS = '9188040d-6c67-4c5b-b112-36a304b66dad';

/** What the document of an issuer that stands for many directories calls itself. */
export function tenantAliases(issuer: string): string[] {
  const [, base, name] = /^(.*)\/(common|organizations|consumers)\/v2\.0$/.exec(issuer) ?? [];
  return base === undefined ? [] : [`${base}/${name === 'consumers' ? PERSONAL_ACCOUNTS : TENANT}/v2.0`];
}
