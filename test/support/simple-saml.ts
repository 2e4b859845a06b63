import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onCleanup, PASSWORD, SECRET, temporaryFolder } from './app.js';
import { freePort } from './free-port.js';
import { startProgram } from './programs.js';
import { IDP } from './saml.js';
import { SERVICES } from './services.js';

/** SimpleSAMLphp as an identity provider. `people` has each one's attributes by their name, and `trust` takes the address of our metadata. */
export async function startSimpleSaml(
  { keyFile, certFile },
  people,
  { binding = 'Redirect', encrypts = false, host = 'localhost', hosted = {} } = {},
) {
  const [port, home] = [await freePort(), temporaryFolder()];
  // Another site than the application, so that the browser posts without our cookie.
  const base = `http://${host}:${port}`;
  mkdirSync(join(home, 'metadata'));
  const write = (file, variable, value) =>
    writeFileSync(join(home, file), `<?php $${variable} = json_decode(<<<'END'\n${JSON.stringify(value)}\nEND, true);`);
  write('config.php', 'config', {
    ...{
      baseurlpath: `${base}/`,
      tempdir: home,
      loggingdir: home,
      metadatadir: join(home, 'metadata'),
      secretsalt: SECRET,
    },
    ...{
      'logging.handler': 'errorlog',
      'enable.saml20-idp': true,
      'module.enable': { exampleauth: true, core: true, saml: true },
    },
    ...{ 'session.phpsession.savepath': home, 'session.cookie.secure': false },
    'metadata.sources': [{ type: 'flatfile' }, { type: 'xml', file: join(home, 'sp.xml') }],
  });
  const logins = Object.entries(people).map(([name, attributes]) => [`${name}:${PASSWORD}`, attributes]);
  write('authsources.php', 'config', { people: { 0: 'exampleauth:UserPass', ...Object.fromEntries(logins) } });
  write('metadata/saml20-idp-hosted.php', 'metadata', {
    [IDP]: {
      ...{ host: '__DEFAULT__', privatekey: keyFile, certificate: certFile, auth: 'people', ...hosted },
      ...{ 'assertion.encryption': encrypts, 'validate.authnrequest': encrypts },
      SingleSignOnServiceBinding: [`urn:oasis:names:tc:SAML:2.0:bindings:HTTP-${binding}`],
    },
  });
  const words = ['-d', 'display_errors=0', '-S', `127.0.0.1:${port}`, '-t', join(SERVICES.simpleSamlPhp, 'www')];
  const server = await startProgram(SERVICES.php, words, port, { SIMPLESAMLPHP_CONFIG_DIR: home });
  onCleanup(server.stop);
  const trust = async (url) => writeFileSync(join(home, 'sp.xml'), await (await fetch(url)).text());
  return { base, server, trust, metadataUrl: `http://127.0.0.1:${port}/saml2/idp/metadata.php` };
}
