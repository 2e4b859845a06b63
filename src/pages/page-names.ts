export type PageName =
  | 'login'
  | 'register'
  | 'forgot'
  | 'reset'
  | 'verify'
  | 'mfa'
  | 'invitation'
  | 'logout'
  | 'confirm'
  | 'account'
  | 'organizations'
  | 'admin'
  | 'consent'
  | 'device';

/** The endpoint that shows a page. */
export function pageEndpoint(name: string): string {
  return `${name}Page`;
}

/** The endpoint that takes its forms. */
export function formEndpoint(name: string): string {
  return `${name}Form`;
}

export type Notice =
  | 'saved'
  | 'removed'
  | 'repeated'
  | 'switched'
  | 'expired'
  | 'signed-out'
  | 'registered'
  | 'deleted'
  | 'mailed'
  | 'unverified'
  | 'verified'
  | 'password-set'
  | 'invited'
  | 'joined';
