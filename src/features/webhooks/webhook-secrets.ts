import type { Clock } from '../../core/clock.js';
import { type SecretBox, unreadable } from '../../stores/keys/secret-box.js';
import { type OwnTable, inPages } from '../../stores/tables.js';
import type { WebhookRow } from './webhook-tables.js';

/** Keeps the secrets of organizations' webhooks encrypted. */
export class WebhookSecrets {
  constructor(
    private readonly box: SecretBox,
    private readonly table: OwnTable<WebhookRow>,
    private readonly clock: Clock,
  ) {}

  seal(webhookId: string, secret: string): string {
    return this.box.seal(secret, `webhook ${webhookId}`);
  }

  /** Those that sign now. */
  of({ id, secret, former_secret: former, former_until: until }: WebhookRow): string[] {
    const sealed = former !== null && this.clock.now() < (until ?? 0) ? [secret, former] : [secret];
    return sealed.map((each) => {
      const opened = this.box.open(each, `webhook ${id}`);
      if (opened) return opened.text;
      throw unreadable(`the secret of the webhook ${id}`);
    });
  }

  /** Encrypts each anew that has an earlier `jwt.keyEncryptionSecret`, so that this one can be dropped. */
  async reseal(): Promise<void> {
    for await (const rows of inPages(this.table, {}))
      for (const { id, secret } of rows) {
        const opened = this.box.open(secret, `webhook ${id}`);
        if (opened?.outdated) await this.table.update({ id, secret }, { secret: this.seal(id, opened.text) });
      }
  }
}
