import { appendFile } from 'node:fs/promises';
import type * as Secured from 'nestjs-secured';
import type { Protection } from '../protection.js';
import type { Setup } from '../setup.js';

const FREE_HASHER = {
  hash: (text: string): string => text,
  verify: (text: string, hash: string): boolean => text === hash,
};

/** For the account endpoints alone, of this module or of an earlier release. A hash costs nothing. */
export async function protect({ options, release = 'nestjs-secured', mailFile }: Setup): Promise<Protection> {
  const { AuthModule } = (await import(release)) as typeof Secured;
  const accounts = {
    ...(typeof options?.accounts === 'object' && options.accounts),
    rateLimit: false,
    password: { hasher: FREE_HASHER },
    ...(mailFile !== undefined && { mailer: { send: ({ to }: Secured.Mail) => appendFile(mailFile, `${to}\n`) } }),
  };
  return { imports: [AuthModule.forRoot({ ...options, accounts })] };
}
