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

/** With `invitation`, the name is the invited address. */
export async function signUp(url: string, username: string, invitation?: string): Promise<SignedIn> {
  const names: Record<string, string> = invitation === undefined ? { username } : { email: username, invitation };
  await succeeded(post(`${url}/auth/register`, { ...names, password: PASSWORD }));
  return signIn(url, username);
}

/** `line` is a method and a path. */
export function send(url: string, token: string | undefined, line: string, body?: object): Promise<Response> {
  const [method = '', path = ''] = line.split(' ');
  const headers = {
    ...(token !== undefined && { authorization: `Bearer ${token}` }),
    ...(body && { 'content-type': 'application/json' }),
  };
  return fetch(url + path, { method, headers, ...(body && { body: JSON.stringify(body) }) });
}

/** As `send`, for a request that must succeed. Returns its body. */
export function call<T>(url: string, token: string, line: string, body?: object): Promise<T> {
  return succeeded(send(url, token, line, body));
}
