import { createCipheriv, createDecipheriv, hkdfSync, randomBytes, type KeyObject } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** Encrypts what must be read back from the store, with AES-256-GCM. The first secret encrypts, and all decrypt. */
export class SecretBox {
  private readonly keys: readonly Buffer[];

  constructor(secrets: readonly KeyObject[]) {
    // Stored rows depend on this label and on the layout below: IV, ciphertext, tag.
    this.keys = secrets.map((secret) =>
      Buffer.from(hkdfSync('sha256', secret, '', 'nestjs-secured stored secret', 32)),
    );
  }

  /** Whether rows may still be sealed with another secret than the first. */
  get hasEarlierSecrets(): boolean {
    return this.keys.length > 1;
  }

  /** `owner` says whose secret it is, so that a row which is copied to another account opens nothing. */
  seal(text: string, owner: string): string {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.keys[0] ?? '', iv, { authTagLength: TAG_BYTES }).setAAD(
      Buffer.from(owner),
    );
    return Buffer.concat([iv, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64url');
  }

  /** `outdated`: it is not sealed with the first secret. Returns undefined when no secret opens it. */
  open(sealed: string, owner: string): { text: string; outdated: boolean } | undefined {
    for (const [index, key] of this.keys.entries()) {
      const text = decrypt(Buffer.from(sealed, 'base64url'), key, owner);
      if (text !== undefined) return { text, outdated: index > 0 };
    }
    return undefined;
  }
}

/** The refusal for a secret that `open` cannot read. */
export function unreadable(what: string): AuthError {
  return new AuthError('store_unavailable', {
    detail: `${what} is encrypted with another secret. Add that one to jwt.keyEncryptionSecret, after the new one`,
  });
}

function decrypt(bytes: Buffer, key: Buffer, owner: string): string | undefined {
  try {
    const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
    decipher.setAAD(Buffer.from(owner)).setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
