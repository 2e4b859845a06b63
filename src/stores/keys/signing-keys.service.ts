import type { Duration } from '../../core/duration.js';
import { OptionReader } from '../../core/option-reader.js';
import { Problems } from '../../core/problems.js';
import { type KeyRotation, LEAST_NOTICE_MS } from './key-rotation.js';

export interface RotateOptions {
  /**
   * How long the new key is published before it signs: at least a second. Default: 10 minutes, or half of
   * `rotateEvery`.
   */
  notice?: Duration;
  /** For a key that has leaked: the new one signs after a second, and every token signed before then stops working. */
  revokePrevious?: boolean;
}

/**
 * Replaces the generated signing key, for all instances.
 *
 * @example
 * const { kid, signsFrom } = await signingKeys.rotate();
 */
export class SigningKeys {
  /** @internal */
  constructor(private readonly rotation: KeyRotation | undefined) {}

  async rotate(given?: RotateOptions): Promise<{ kid: string; signsFrom: Date }> {
    const { rotation } = this;
    if (!rotation)
      throw new Error('SigningKeys rotates generated keys only. Rotate keys of your own through jwt.keys.');
    const problems = new Problems();
    const options = new OptionReader<RotateOptions>(given, ['notice', 'revokePrevious'], 'rotate', problems);
    const notice = options.seconds('notice', LEAST_NOTICE_MS / 1000);
    const revoke = options.boolean('revokePrevious');
    if (revoke && options.has('notice')) options.problem('has both notice and revokePrevious. Keep one.');
    problems.throwAsTypeError();

    const noticeMs = notice === undefined ? rotation.ring.noticeMs : Math.round(notice * 1000);
    const { kid, signsFrom } = await (revoke ? rotation.replaceAll() : rotation.rotate(noticeMs));
    return { kid, signsFrom: new Date(signsFrom) };
  }
}
