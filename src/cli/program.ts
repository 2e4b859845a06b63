import { Command, Option } from 'commander';
import { SYSTEMS } from '../migration/systems/systems.js';
import { ALGORITHMS } from '../tokens/algorithms.js';
import { flushApplications } from './application.js';
import { doctor } from './commands/doctor.js';
import { explain } from './commands/explain.js';
import { importUsers } from './commands/import-users.js';
import { copyWholeStore, exportUsers } from './commands/move-out.js';
import { routes } from './commands/routes.js';
import { createClient, generateKey, migrate, rotateKey } from './commands/setup.js';
import {
  createUser,
  listUsers,
  removeUser,
  resetMfa,
  setUserPassword,
  switchUser,
  unlockUser,
  userRoles,
} from './commands/users.js';
import type { Report } from './output.js';

const MODULE = 'the built root module, or file#Export (default: dist/app.module.js)';

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The commands and their flags. `deliver` gets the report of the one that ran. */
export function createProgram(version: string, deliver: (report: Report, asJson: boolean) => void): Command {
  const program = new Command('nestjs-secured')
    .description('Shows and locks who can reach what, and manages users, clients and keys.')
    .version(version)
    .option('--json', 'print JSON')
    .configureHelp({ showGlobalOptions: true })
    .addHelpText(
      'after',
      '\nExit code: 0 for success, 1 for a finding (a changed lock, a refusal, a bad row), 2 for an error.',
    )
    .exitOverride();
  const run =
    (work: (...args: never[]) => Promise<Report>) =>
    async (...args: unknown[]): Promise<void> => {
      deliver(await work(...(args as never[])).finally(flushApplications), program.opts().json === true);
    };
  const onModule = (parent: Command, usage: string, description: string): Command =>
    parent.command(usage).description(description).option('-m, --module <file>', MODULE);
  const onRoutes = (usage: string, description: string): Command =>
    onModule(program, usage, description)
      .option('--prefix <path>', 'the global prefix that main.ts sets')
      .option('--uri-versioning [default]', 'if main.ts turns it on, with its default version');
  const onStore = (parent: Command, usage: string, description: string): Command =>
    onModule(parent, usage, description)
      .option('--store <url>', 'work on this database, without an application')
      .option('--table-prefix <prefix>', 'with --store');

  onRoutes('routes [module]', 'list every handler and its rule')
    .option('--write', 'save the lock file')
    .addOption(new Option('--check', 'exit with 1 if access differs from the lock file').conflicts('write'))
    .option('--lock <file>', 'the lock file', 'access.lock')
    .option('--html [file]', 'save a page of routes against roles (default: access.html)')
    .action(run(routes));
  onRoutes(
    'explain <route-and-token...>',
    'show each check of a token on a route; the token may come on standard input',
  )
    .usage('[options] <method> <path> [token]')
    .option('--body <json>', "the request's body, arguments or payload")
    .option('--header <line>', "a header, as 'Name: value'; may be repeated", repeated)
    .action(run(explain));

  onModule(
    program,
    'doctor',
    "check the application against the production checklist; run it with production's environment",
  )
    .option('--main <file>', 'the built file that starts it (default: dist/main.js)')
    .option('--no-proxy', 'callers reach it directly')
    .action(run(doctor));

  const user = program.command('user').description('manage accounts');
  onStore(user, 'create <username-or-email>', 'create an account; the password comes from a prompt or standard input')
    .option('--email <email>', 'beside a username')
    .option('--roles <list>', 'with commas between (default: roles.default)', repeated)
    .option('--verified', 'take the email for confirmed')
    .option(
      '--field <name=text>',
      'a further field of the profile, or of your own table; name:=7 for JSON; may be repeated',
      repeated,
    )
    .action(run(createUser));
  onStore(user, 'list', 'list accounts, the oldest first')
    .option('--search <text>', 'the start of a username or an email')
    .option('--role <role>', 'only those with this role')
    .option('--disabled', 'only those that are disabled')
    .option('--limit <count>', '(default: 50)')
    .option('--cursor <cursor>', 'where the last page ended')
    .action(run(listUsers));
  onStore(user, 'password <user>', 'set its password, from a prompt or standard input, and end its sessions').action(
    run(setUserPassword),
  );
  onStore(user, 'unlock <user>', 'lift its lockout').action(run(unlockUser));
  onStore(
    user.command('mfa').description('manage second factors'),
    'reset <user>',
    'remove its authenticator app, passkeys and recovery codes, and end its sessions',
  ).action(run(resetMfa));
  onStore(user, 'remove <user>', 'delete it')
    .option('--yes', 'without asking')
    .option('--erase', 'also take their names and addresses out of invitations, jobs and the audit trail')
    .action(run(removeUser));
  onStore(user, 'roles <user> [roles...]', "show or replace an account's roles")
    .option('--none', 'take all roles away')
    .action(run(userRoles));
  onStore(user, 'disable <user>', 'end its sessions, and refuse its sign-ins').action(
    run(switchUser.bind(undefined, 'disable')),
  );
  onStore(user, 'enable <user>', 'let it sign in again').action(run(switchUser.bind(undefined, 'enable')));
  onStore(
    user,
    'import <file>',
    "import users with their hashes, from another system's export, CSV or JSON; - is standard input",
  )
    .addOption(
      new Option('--from <system>', 'the system that has exported the file; its ids are kept').choices(
        Object.keys(SYSTEMS),
      ),
    )
    .option('--hash-config <file>', "Firebase's password hash parameters, as its console shows them")
    .option('--keep-ids', 'keep the ids of a plain file too')
    .option('--dry-run', 'report, and write nothing')
    .option('--role <old=new>', 'rename a role, or with old= drop it; may be repeated', repeated)
    .option('--provider <old=new>', "a provider's name in signIn; may be repeated", repeated)
    .option('--encoding <name>', 'such as windows-1252 (default: UTF-8 or UTF-16)')
    .option(
      '--column <name=meaning>',
      'what a column of the file means, as in frozen=disabled; may be repeated',
      repeated,
    )
    .option('--ignore <name>', 'a column to leave out; may be repeated', repeated)
    .action(run(importUsers));
  onStore(
    user,
    'export [file]',
    'write all accounts as JSON Lines, which user import reads back (default: standard output)',
  ).action(run(exportUsers));

  program
    .command('store')
    .description('manage the store')
    .command('copy')
    .description('copy all of a store into an empty one, of any engine; stop the application first')
    .requiredOption('--from <url>', 'the store, which is only read')
    .requiredOption('--to <url>', 'an empty database')
    .option('--table-prefix <prefix>', 'as store.tablePrefix')
    .option('--to-table-prefix <prefix>', 'where the target has another')
    .action(run(copyWholeStore));

  onStore(
    program.command('client').description('manage OAuth clients'),
    'create [id]',
    'store a client, and show its secret',
  )
    .option('--grants <list>', '(default: client_credentials)', repeated)
    .option('--scopes <list>', 'the most that it may ask for', repeated)
    .option('--roles <list>', 'in its own tokens', repeated)
    .option('--audience <list>', 'of its tokens', repeated)
    .option('--redirect-uri <address>', 'for authorization_code; may be repeated', repeated)
    .option('--name <text>', 'for the consent page')
    .option('--first-party', 'one of your own applications, which needs no consent')
    .option('--public', 'without a secret')
    .action(run(createClient));

  const keys = program.command('keys').description('manage signing keys');
  keys
    .command('generate')
    .description('make a private key, or a secret, for the option jwt')
    .addOption(new Option('--algorithm <name>').choices(ALGORITHMS).default('RS256'))
    .option('--out <file>', 'write it to a new file that only you can read')
    .action(run(generateKey));
  onModule(keys, 'rotate', 'replace the key that the application generated')
    .option('--notice <duration>', 'how long it is published before it signs (default: 10m)')
    .option('--revoke-previous', 'after a leak: stop every token signed so far')
    .action(run(rotateKey));

  onStore(program, 'migrate', "bring the store's tables up to date").action(run(migrate));
  return program;
}
