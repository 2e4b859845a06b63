import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type AuditEvent, OnAuthEvent } from 'nestjs-secured';
import type { Repository } from 'typeorm';
import { Share } from './entities.js';

@Injectable()
export class SharesCleaner {
  constructor(@InjectRepository(Share) private readonly shares: Repository<Share>) {}

  /** Whoever leaves an organization loses what was shared with them there. Running it twice does no harm. */
  @OnAuthEvent('auth.member_remove')
  async afterLeaving({ organizationId: orgId, userId }: AuditEvent): Promise<void> {
    if (orgId && userId) await this.shares.remove(await this.shares.findBy({ userId, document: { orgId } }));
  }
}
