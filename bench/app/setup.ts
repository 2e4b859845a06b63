import type { AuthOptions, MemberOptions, SecuredOptions } from 'nestjs-secured';

export const ISSUER = 'https://id.example.test';
export const AUDIENCE = 'bench';

export type Platform = 'Express' | 'Fastify';

/** What one server is to be. */
export interface Setup {
  /** The file in `guards` that protects the route. */
  readonly guard:
    | 'none'
    | 'empty'
    | 'bare-user'
    | 'recipe'
    | 'jose'
    | 'fast-jwt'
    | 'better-auth'
    | 'secured'
    | 'product'
    | 'accounts';
  readonly platform?: Platform;
  readonly jwksUri?: string;
  /** For fast-jwt, which fetches no keys. */
  readonly publicKey?: string;
  readonly cache?: boolean;
  /** For this module. */
  readonly options?: AuthOptions;
  /** The address of an earlier release, in place of this module. */
  readonly release?: string | undefined;

  /** A file to which the mailer adds each address. */
  readonly mailFile?: string;
  /** With `organizations.sso`: the address that is asked for TXT records, in place of the DNS. */
  readonly txtUrl?: string;
  /** For Better Auth, in place of its memory. */
  readonly postgres?: string;
  /** In place of a role and an owner. */
  readonly rule?: SecuredOptions;
  /** In place of both. The parameter `userId` then names an organization. */
  readonly member?: MemberOptions;
  /** What the tokens of its accounts say in place of the truth. */
  readonly amr?: readonly string[];
  /** How many routes there are besides the measured one. */
  readonly otherRoutes?: number;
  /** Whether to add routes that read a file and look up a name. */
  readonly probes?: boolean;
}

/** What a server says of itself when asked. */
export interface Usage {
  readonly cpuSeconds: number;
  /** With buffers. The question `heap` collects garbage first. */
  readonly heapBytes: number;
}

/** What a server says when it listens. */
export interface Started {
  readonly url: string;
  /** Since the process began. */
  readonly startUpMs: number;
  /** Of that, in `app.init()`, where rules are compiled. */
  readonly initMs: number;
}
