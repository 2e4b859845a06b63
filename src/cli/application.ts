import { generateKeyPairSync } from 'node:crypto';
import {
  type INestApplication,
  type INestApplicationContext,
  type NestApplicationOptions,
  type Type,
  VersioningType,
} from '@nestjs/common';
import { type AbstractHttpAdapter, NestFactory } from '@nestjs/core';
import { AuthModule } from '../auth.module.js';
import { type Inspector, inspectorOf, OFFLINE } from '../inspection/inspector.js';
import { loadRootModule } from './module-file.js';

/** Which application a command is about. */
export interface Target {
  readonly module?: string | undefined;
  /** In place of an application. */
  readonly store?: string | undefined;
  readonly tablePrefix?: string | undefined;
  /** What `main.ts` sets, and the module does not know. */
  readonly prefix?: string | undefined;
  readonly uriVersioning?: string | boolean | undefined;
}

/**
 * Creates the application's providers, and no more: it listens on no port and runs no lifecycle hook, so no job or consumer
 * starts. `offline` also keeps the module from its store.
 */
export async function openApplication(target: Target, offline = false): Promise<Inspector> {
  if (target.store !== undefined && target.module !== undefined) throw new Error('Give a module or --store, not both.');
  if (target.store === undefined && target.tablePrefix !== undefined)
    throw new Error('--table-prefix goes with --store.');

  if (offline) Object.assign(globalThis, { [OFFLINE]: true });
  // What the application prints must not mix with the report.
  console.log = console.info = console.debug = console.error;

  const app = await create(target.store === undefined ? await loadRootModule(target.module) : moduleFor(target));
  const http = app as Partial<INestApplication>;
  const { prefix, uriVersioning } = target;
  if (prefix !== undefined) http.setGlobalPrefix?.(prefix);
  if (uriVersioning)
    http.enableVersioning?.({
      type: VersioningType.URI,
      ...(uriVersioning !== true && { defaultVersion: uriVersioning }),
    });
  // So that @Version shows. Which header or media type carries it makes no difference to the rules.
  else http.enableVersioning?.({ type: VersioningType.HEADER, header: 'version' });
  const inspector = inspectorOf(app);
  inspector.prepare();
  opened.push(inspector);
  return inspector;
}

const opened: Inspector[] = [];

/** The process ends without a shutdown, so the audit trail and the mails must be written first. */
export async function flushApplications(): Promise<void> {
  for (const inspector of opened) await inspector.flush();
}

/** Silent but for the audit trail, whose default sink is the log. */
const toAudit = (line: unknown, ...more: unknown[]): void => {
  if (more.at(-1) === 'Audit') console.error(`Audit: ${String(line)}`);
};

async function create(root: Type | ReturnType<typeof AuthModule.forRoot>): Promise<INestApplicationContext> {
  const options: Pick<NestApplicationOptions, 'logger' | 'abortOnError'> = {
    logger: { log: toAudit, warn: toAudit, error: toAudit },
    abortOnError: false,
  };
  for (const [name, adapter] of Object.entries({
    '@nestjs/platform-express': 'ExpressAdapter',
    '@nestjs/platform-fastify': 'FastifyAdapter',
  })) {
    const platform = (await import(name).catch(() => undefined)) as
      | Record<string, Type<AbstractHttpAdapter>>
      | undefined;
    const Adapter = platform?.[adapter];
    if (Adapter) return NestFactory.create(root, new Adapter(), options);
  }
  return NestFactory.createMicroservice(root, options);
}

function moduleFor({ store: url, tablePrefix }: Target): ReturnType<typeof AuthModule.forRoot> {
  // A key that signs nothing, so that none of ours ends up in the application's store.
  const jwt = { privateKey: generateKeyPairSync('ed25519').privateKey, issuer: 'https://cli.invalid' };
  return AuthModule.forRoot({
    accounts: { cookies: true },
    // So that a client of any grant can be stored.
    oauth: { loginUrl: '/', consentUrl: '/', deviceUrl: '/' },
    // So that removing an account keeps every organization an owner.
    organizations: true,
    jwt,
    store: { url, ...(tablePrefix !== undefined && { tablePrefix }) },
  });
}
