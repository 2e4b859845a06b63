// Runs once, before the tests. Those that need a service which is absent are skipped, and under CI that is a failure.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { URL } from 'node:url';

const SERVERS = {
  postgres: ['TEST_POSTGRES_URL', 'postgres://postgres@127.0.0.1:5432/postgres'],
  mysql: ['TEST_MYSQL_URL', 'mysql://root@127.0.0.1:3306/'],
  redis: ['TEST_REDIS_URL', 'redis://127.0.0.1:6379'],
  nats: ['TEST_NATS_URL', 'nats://127.0.0.1:4222'],
  rabbitmq: ['TEST_RABBITMQ_URL', 'amqp://127.0.0.1:5672'],
  mqtt: ['TEST_MQTT_URL', 'mqtt://127.0.0.1:1883'],
};

const PROGRAMS = {
  redisServer: 'redis-server',
  slapd: 'slapd',
  dnsmasq: 'dnsmasq',
  php: 'php',
  mongod: 'mongod',
  openssl: 'openssl',
  oathtool: 'oathtool',
  zbarimg: 'zbarimg',
  oauth2Proxy: 'oauth2-proxy',
};

// The headless shell is the same engine without a window, and is much lighter.
const BROWSERS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

function isListening(url, usual) {
  return new Promise((resolve) => {
    const socket = connect({
      host: new URL(url).hostname,
      port: new URL(url).port || new URL(usual).port,
      timeout: 2000,
    });
    const end = (answer) => () => (socket.destroy(), resolve(answer));
    socket.on('connect', end(true)).on('error', end(false)).on('timeout', end(false));
  });
}

export default async function findServices() {
  const { env } = process;
  const found = {};
  const absent = [];
  for (const [name, [variable, usual]] of Object.entries(SERVERS)) {
    const url = env[variable] ?? usual;
    if (await isListening(url, usual)) found[name] = url;
    else absent.push(`${name} (start it, or set ${variable})`);
  }
  const onPath = (name) => env.PATH.split(delimiter).map((folder) => join(folder, name));
  found.chromium = (env.TEST_CHROMIUM ? [env.TEST_CHROMIUM] : BROWSERS.flatMap((name) => onPath(name))).find(
    existsSync,
  );
  if (!found.chromium) absent.push('chromium (install it, or set TEST_CHROMIUM)');
  for (const [name, program] of Object.entries(PROGRAMS)) {
    found[name] = [...onPath(program), join('/usr/sbin', program)].find(existsSync);
    if (!found[name]) absent.push(`the program ${program} (install it)`);
  }
  // MariaDB installs a program of the same name.
  const isOracles = (file) =>
    existsSync(file) && !execFileSync(file, ['--version'], { encoding: 'utf8' }).includes('MariaDB');
  found.stockMysql = [...onPath('mysqld'), '/usr/sbin/mysqld'].find(isOracles);
  if (!found.stockMysql) absent.push("MySQL's own mysqld (install it)");
  found.simpleSamlPhp = [env.TEST_SIMPLESAMLPHP ?? '/usr/share/simplesamlphp'].find(existsSync);
  if (!found.simpleSamlPhp) absent.push('SimpleSAMLphp (install it, or set TEST_SIMPLESAMLPHP)');

  // The tests reach nothing but loopback, and each process that they start would spend a tenth of a second on this file.
  delete env.NODE_EXTRA_CA_CERTS;
  env.TEST_SERVICES = JSON.stringify(found);
  if (absent.length === 0) return;
  if (env.CI === 'true') throw new Error(`CI runs every test, and these are missing: ${absent.join(', ')}.`);
  console.warn(`\nSkipping the tests that need ${absent.join(', ')}.\n`);
}
