import { createPrivateKey, type KeyObject } from 'node:crypto';
import { InvalidValue } from '../../core/problems.js';
import type { Algorithm } from '../../tokens/algorithms.js';
import { SigningKey } from '../../tokens/signing-key.js';
import type { KeyRecord } from '../auth-store.js';

/** Turns keys into what the store holds, and back: PKCS#8, encrypted as RFC 8018 says when there is a secret. */
export class KeyVault {
  constructor(private readonly secrets: readonly KeyObject[]) {}

  seal({ key }: SigningKey): string {
    const passphrase = this.secrets[0]?.export();
    const encryption = passphrase && { cipher: 'aes-256-cbc', passphrase };
    return key.export({ type: 'pkcs8', format: 'pem', ...encryption }).toString();
  }

  /** `outdated`: it is not sealed with the first secret. */
  open(record: KeyRecord): { key: SigningKey; outdated: boolean } {
    const isEncrypted = record.privateKey.includes('ENCRYPTED PRIVATE KEY');
    for (const secret of isEncrypted ? this.secrets : [undefined]) {
      const key = tryOpen(record, secret);
      if (key) return { key, outdated: secret !== this.secrets[0] };
    }
    const stored = `the stored key ${record.kid}`;
    if (!isEncrypted) throw new InvalidValue(`${stored} is damaged. Restore it from a backup.`);
    throw new InvalidValue(
      this.secrets.length === 0
        ? `${stored} is encrypted. Set jwt.keyEncryptionSecret.`
        : `${stored} is encrypted with another secret. Add that one to jwt.keyEncryptionSecret, after the new one.`,
    );
  }
}

function tryOpen({ privateKey, algorithm, kid }: KeyRecord, secret: KeyObject | undefined): SigningKey | undefined {
  try {
    const key = new SigningKey(
      createPrivateKey({ key: privateKey, passphrase: secret?.export() }),
      algorithm as Algorithm,
    );
    return key.kid === kid ? key : undefined;
  } catch {
    return undefined;
  }
}
