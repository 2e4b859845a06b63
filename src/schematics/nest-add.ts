import { withPeers } from './edit-manifest.js';
import { mentions, newline, withImport, withModuleImport } from './edit-module.js';

// The little that is used of @angular-devkit/schematics, which the Nest CLI brings.
interface Tree {
  read(path: string): Buffer | null;
  overwrite(path: string, content: string): void;
}

interface Context {
  readonly logger: { info(text: string): void };
  addTask(task: { toConfiguration(): { name: string; options: object } }): unknown;
}

const LOCK_FILES = { pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock', bun: 'bun.lock' };
// Jest and Vitest set NODE_ENV, so tests get a store of their own.
const STORE = "process.env.NODE_ENV === 'test' ? 'sqlite::memory:' : 'sqlite:./.auth/auth.db'";
const STARTER = /^( *)@Get\(\)\s+getHello\(\): string \{\s+return this\.appService\.getHello\(\);/m;

function optionsOf(hasPages: boolean): string {
  if (!hasPages) return `{ accounts: true, store: ${STORE} }`;
  return `{
      accounts: {
        cookies: true,
        selfService: true,
        mailer: process.env.SMTP_URL ?? 'log',
        pages: { url: process.env.APP_URL ?? \`http://localhost:\${process.env.PORT ?? 3000}\` },
      },
      store: ${STORE},
    }`;
}

/** What `nest add nestjs-secured` runs. */
export function nestAdd({
  sourceRoot = 'src',
  pages = true,
}: {
  sourceRoot?: string;
  pages?: boolean;
}): (tree: Tree, context: Context) => void {
  return (tree, context) => {
    const { logger } = context;
    const read = (path: string): string | undefined => tree.read(path)?.toString();
    const path = `${sourceRoot}/app.module.ts`;
    const source = read(path) ?? '';
    if (mentions(source, 'AuthModule') && /from ['"]nestjs-secured['"]/.test(source)) {
      logger.info(`${path} has AuthModule already.`);
      return;
    }
    // The project may have an AuthModule of its own.
    const [name, imported] = mentions(source, 'AuthModule')
      ? ['SecuredModule', 'AuthModule as SecuredModule']
      : ['AuthModule', 'AuthModule'];
    const edited = withModuleImport(source, `${name}.forRoot(${optionsOf(pages).replaceAll('\n', newline(source))})`);
    if (edited === undefined)
      throw new Error(
        `Found no list of imports in ${path}. Add AuthModule.forRoot({ accounts: true }) to the imports of your root module.`,
      );
    tree.overwrite(path, withImport(edited, imported));
    logger.info(
      `Every route now needs a sign-in, until @Public() opens it. Sign up at ${pages ? '/auth/ui/register' : 'POST /auth/register'}.`,
    );
    if (pages) logger.info('Mails go to the log. In production, set SMTP_URL and APP_URL, and install nodemailer.');

    // The starter's own test expects its greeting.
    const controllerPath = `${sourceRoot}/app.controller.ts`;
    const controller = read(controllerPath) ?? '';
    if (STARTER.test(controller) && !mentions(controller, 'Public')) {
      tree.overwrite(
        controllerPath,
        withImport(controller.replace(STARTER, `$1@Public()${newline(controller)}$&`), 'Public'),
      );
      logger.info('The greeting at GET / is marked @Public().');
    }

    const manifest = withPeers(read('package.json') ?? '{}');
    if (manifest === undefined) return;
    tree.overwrite('package.json', manifest);
    const packageManager = Object.entries(LOCK_FILES).find(([, file]) => tree.read(file))?.[0] ?? 'npm';
    const options = { command: 'install', packageManager, quiet: true, hideOutput: true, allowScripts: false };
    context.addTask({ toConfiguration: () => ({ name: 'node-package', options }) });
  };
}
