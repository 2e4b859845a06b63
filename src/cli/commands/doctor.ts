import { existsSync, readFileSync } from 'node:fs';
import { columns } from '../../core/columns.js';
import type { Finding } from '../../inspection/checklist.js';
import { openApplication, type Target } from '../application.js';
import { counted, type Report } from '../output.js';

const COLOURS = { ok: 'green', consider: 'yellow', mend: 'red' } as const;
const SETTING = "'trust proxy' (Express) or trustProxy (Fastify) to your proxy's address or the number of proxies";

export async function doctor(options: Target & { main?: string; proxy: boolean }): Promise<Report> {
  const inspector = await openApplication(options, true);
  const findings = [
    ...(await inspector.checklist()),
    { point: 'proxy trust', ...proxyTrust(options.main, options.proxy) },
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

/** It is set where the application starts, which must not be run. So that file's text is searched. */
function proxyTrust(given: string | undefined, hasProxy: boolean): Omit<Finding, 'point'> {
  const file = given ?? ['dist/main.js', 'dist/src/main.js'].find((each) => existsSync(each));
  if (given !== undefined && !existsSync(given)) throw new Error(`--main: there is no file ${given}.`);
  if (file === undefined)
    return { state: 'consider', text: 'Found no dist/main.js to read. Name the file with --main.' };
  const code = readFileSync(file, 'utf8').replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '');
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
