import { existsSync, readFileSync } from 'node:fs';
import { columns } from '../../core/columns.js';
import type { Finding } from '../../inspection/checklist.js';
import { openApplication, type Target } from '../application.js';
import { counted, type Report } from '../output.js';

const COLOURS = { ok: 'green', consider: 'yellow', mend: 'red' } as const;
const SETTING = "'trust proxy' (Express) or trustProxy (Fastify) to your proxy's address or the number of proxies";

const NO_MAIN: Verdict = { state: 'consider', text: 'Found no dist/main.js to read. Name the file with --main.' };

type Verdict = Omit<Finding, 'point'>;

/** The file that starts the application. It must not be run, so its text is searched. */
interface Main {
  readonly file: string;
  /** It is without the comments that have lines of their own. */
  readonly code: string;
}

export async function doctor(options: Target & { main?: string; proxy: boolean }): Promise<Report> {
  const inspector = await openApplication(options, true);
  const ofOptions = await inspector.checklist();
  const main = readMain(options.main);
  const hasJobs = ofOptions.some(({ point }) => point === 'jobs');
  const findings = [
    ...ofOptions,
    ...(hasJobs ? [{ point: 'shutdown', ...(main ? shutdown(main) : NO_MAIN) }] : []),
    { point: 'proxy trust', ...(main ? proxyTrust(main, options.proxy) : NO_MAIN) },
  ];
  const open = findings.filter(({ state }) => state === 'mend').length;
  const lines = columns(findings.map(({ state, point, text }) => [state, point, text]));
  return {
    data: { findings },
    lines: [
      ...findings.map(({ state }, index) => [COLOURS[state], lines[index] ?? ''] as const),
      `${counted(open, 'point')} to mend.`,
    ],
    failed: open > 0,
  };
}

function readMain(given: string | undefined): Main | undefined {
  const file = given ?? ['dist/main.js', 'dist/src/main.js'].find((each) => existsSync(each));
  if (given !== undefined && !existsSync(given)) throw new Error(`--main: there is no file ${given}.`);
  if (file === undefined) return undefined;
  return { file, code: readFileSync(file, 'utf8').replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '') };
}

function shutdown({ file, code }: Main): Verdict {
  if (/\benableShutdownHooks\s*\(/.test(code)) return { state: 'ok', text: `${file} lets running jobs finish.` };
  return {
    state: 'consider',
    text: `${file} does not call enableShutdownHooks(), so a stop cuts jobs off and loses waiting audit events. Call it.`,
  };
}

function proxyTrust({ file, code }: Main, hasProxy: boolean): Verdict {
  const [, call, value = ''] = /(enable\(\s*)?(?:["'`]trust proxy["'`]|\btrustProxy\b["']?)\s*[,:]?\s*(\w*)/.exec(
    code,
  ) ?? [undefined, undefined, 'false'];
  if (call !== undefined || value === 'true')
    return { state: 'mend', text: `${file} trusts every hop, so a caller can forge their address. Set ${SETTING}.` };
  if (value !== 'false' && value !== '0')
    return hasProxy
      ? { state: 'ok', text: `${file} sets it.` }
      : { state: 'mend', text: `${file} trusts a proxy that is not there. Remove that.` };
  if (!hasProxy) return { state: 'ok', text: 'There is no proxy, and none is trusted.' };
  return {
    state: 'mend',
    text: `${file} trusts no proxy, so behind one all callers share a limit. Set ${SETTING}, or give --no-proxy.`,
  };
}
