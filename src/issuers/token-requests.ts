import type { MaybeAsync } from '../core/maybe-async.js';
import { quote } from '../core/quote.js';
import type { Fields } from '../core/values.js';
import { AnswerError, type ProviderHttp } from './provider-http.js';

/** One way in which this application can prove to a token endpoint which client it is. */
export type ClientProof = (
  tokenUrl: string,
) => MaybeAsync<{ headers?: Record<string, string>; fields?: Record<string, string> }>;

export type SecretMethod = 'basic' | 'post';

const SECRET_FIELDS = ['client_secret', 'client_assertion', 'code', 'code_verifier', 'refresh_token'];

/** RFC 6749 §2.3.1 */
export function bySecret(method: SecretMethod, clientId: string, secret: () => MaybeAsync<string>): ClientProof {
  return async () => {
    const text = await secret();
    if (method === 'post') return { fields: { client_id: clientId, client_secret: text } };
    return {
      headers: { authorization: `Basic ${btoa(`${encodeURIComponent(clientId)}:${encodeURIComponent(text)}`)}` },
    };
  };
}

/**
 * Asks a token endpoint. No document tells which proof a client is registered for, so when the provider refuses one, the
 * next is tried. The one that worked comes first from then on.
 */
export class TokenRequests {
  constructor(
    private readonly http: ProviderHttp,
    private proofs: readonly ClientProof[],
  ) {}

  async send(url: string, parameters: Readonly<Record<string, string>>): Promise<Fields> {
    const { proofs } = this;
    let first: unknown;
    for (const proof of proofs) {
      try {
        const answer = await this.sendWith(proof, url, parameters);
        this.proofs = [proof, ...proofs.filter((each) => each !== proof)];
        return answer;
      } catch (error) {
        if (!refusesClient(error)) throw error;
        first ??= error;
      }
    }
    throw first;
  }

  private async sendWith(
    proof: ClientProof,
    url: string,
    parameters: Readonly<Record<string, string>>,
  ): Promise<Fields> {
    const { headers, fields } = await proof(url);
    const sent = { ...parameters, ...fields };
    try {
      const answer = await this.http.json(url, { headers, body: new URLSearchParams(sent) });
      // GitHub refuses with 200.
      if (typeof answer.error === 'string') throw new AnswerError(400, `it answered ${quote(answer.error)}`, answer);
      return answer;
    } catch (error) {
      const description = error instanceof AnswerError ? error.refusal.error_description : undefined;
      if (typeof description !== 'string') throw error;
      const basic = headers?.authorization?.slice('Basic '.length);
      const secrets = [
        ...SECRET_FIELDS.map((name) => sent[name]),
        basic,
        basic && decodeURIComponent(atob(basic).split(':')[1] ?? ''),
      ];
      const repeatsSecret = secrets.some(
        (each) =>
          each !== undefined &&
          each.length > 3 &&
          (description.includes(each) || description.includes(encodeURIComponent(each))),
      );
      if (!repeatsSecret) (error as AnswerError).message += `: ${quote(description)}`;
      throw error;
    }
  }
}

function refusesClient(error: unknown): boolean {
  return error instanceof AnswerError && (error.status === 401 || error.refusal.error === 'invalid_client');
}
