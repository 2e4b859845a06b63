export const PASSWORD = 'long enough';

export interface SignedIn {
  access_token: string;
  refresh_token: string;
  user: { id: string };
}

export function post(url: string, fields: Record<string, string>): Promise<Response> {
  return fetch(url, { method: 'POST', body: new URLSearchParams(fields) });
}

/** The body of an answer that must be a success. */
export async function succeeded<T>(request: Promise<Response>): Promise<T> {
  const response = await request;
  const text = await response.text();
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${text}`);
  return (text && JSON.parse(text)) as T;
}

export async function signIn(url: string, username: string): Promise<SignedIn> {
  const answer = post(`${url}/auth/login`, { username, password: PASSWORD });
  const [, inCookie] = /access_token=([^;]+)/.exec((await answer).headers.get('set-cookie') ?? '') ?? [];
  return { ...(await succeeded<SignedIn>(answer)), ...(inCookie !== undefined && { access_token: inCookie }) };
}

export async function signUp(url: string, username: string): Promise<SignedIn> {
  await succeeded(post(`${url}/auth/register`, { username, password: PASSWORD }));
  return signIn(url, username);
}
