import { randomBytes } from 'node:crypto';
import { AuthModule } from '@thallesp/nestjs-better-auth';
import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { getMigrations } from 'better-auth/db/migration';
import pg from 'pg';

const FREE_HASH = { hash: async (text) => text, verify: async ({ password, hash }) => password === hash };

/** At its fastest: its cookie cache on, and without `postgres` its sessions in memory. With it, a hash costs nothing. */
export async function protect({ postgres }) {
  const auth = betterAuth({
    baseURL: 'http://localhost',
    secret: randomBytes(32).toString('hex'),
    database: postgres
      ? new pg.Pool({ connectionString: postgres })
      : memoryAdapter({ user: [], session: [], account: [], verification: [] }),
    emailAndPassword: { enabled: true, ...(postgres && { password: FREE_HASH }) },
    session: { cookieCache: { enabled: true, maxAge: 3_600 } },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
  });
  if (postgres) await (await getMigrations(auth.options)).runMigrations();
  return { imports: [AuthModule.forRoot({ auth })] };
}
