import type { AccountServices } from '../../../accounts/account-services.js';
import { readTexts } from '../../../accounts/bodies/text-rules.js';
import type { Action } from '../../../accounts/endpoints/endpoint.js';
import { dataReader } from '../../../core/values.js';
import type { AuthRequest } from '../../../identity/auth-request.js';
import type { ClientDirectory } from '../client-directory.js';
import type { Client } from '../client.js';
import { approvalOf } from './approval.js';
import type { AuthorizeEndpoint } from './authorize-endpoint.js';
import type { Approver, BrowserSessions } from './browser-sessions.js';
import { type DeviceRequest, unknownUserCode } from './device-requests.js';
import type { Provider } from './provider.js';
import type { Wish } from './wish.js';

/** The endpoints below `/auth/consents`. */
export function consentActions(
  endpoint: AuthorizeEndpoint,
  { consents, devices }: Provider,
  browser: BrowserSessions,
  clients: ClientDirectory,
  { callers, changes }: Pick<AccountServices, 'callers' | 'changes'>,
): Record<string, Action> {
  const approverOf = async (request: AuthRequest): Promise<Approver> =>
    browser.approver((await callers.of(request, 'consent')).session);
  const deviceRequest = async (input: unknown, accountId: string): Promise<[string, DeviceRequest, Client]> => {
    const code = readTexts(input, { user_code: [] }).user_code;
    const asked = await devices.find(code, accountId);
    const client = await clients.find(asked.clientId);
    if (!client || client.instance !== asked.instance) throw unknownUserCode();
    return [code, asked, client];
  };
  return {
    consents: async (request) => consents.list((await callers.of(request)).user.id),
    removeConsent: async (request) =>
      consents.withdraw((await callers.of(request)).user.id, dataReader('clientId')(request.params), request),
    async consentRequest(request) {
      await callers.of(request, 'consent');
      const asked = await endpoint.read(readTexts(request.query, { request: [] }).request);
      const { protocol, host } = new URL(asked.redirectUri);
      return { ...describeWish(asked.client, asked), destination: protocol.startsWith('http') ? host : protocol };
    },
    async decideConsent(request) {
      const approver = await approverOf(request);
      const isAllowed = readDecision(request.body);
      return {
        url: await endpoint.decide(
          await endpoint.read(readTexts(request.body, { request: [] }).request),
          approver,
          isAllowed,
          request,
        ),
      };
    },
    async deviceRequest(request) {
      const [, asked, client] = await deviceRequest(request.query, (await callers.of(request)).user.id);
      return describeWish(client, asked);
    },
    async decideDevice(request) {
      const approver = await approverOf(request);
      const isAllowed = readDecision(request.body);
      const [code, asked, client] = await deviceRequest(request.body, approver.user.id);
      const { id } = approver.user;
      await changes.run(id, async () => {
        const consent =
          isAllowed && !client.isFirstParty ? await consents.grant(approver, client, asked, request) : undefined;
        await devices.decide(code, id, isAllowed ? approvalOf(approver, client, asked, consent) : undefined);
      });
    },
  };
}

function readDecision(body: unknown): boolean {
  return (
    readTexts(body, { decision: [(text) => text !== 'allow' && text !== 'deny' && 'must be allow or deny'] })
      .decision === 'allow'
  );
}

function describeWish(
  { id, name, logo, isSelfRegistered }: Client,
  { scopes, audiences, namesAudiences }: Wish,
): object {
  const host = isSelfRegistered && id.startsWith('https://') ? new URL(id).host : undefined;
  return {
    client: { id, name, logo, verified: !isSelfRegistered, host },
    scopes,
    resources: namesAudiences ? audiences : [],
  };
}
