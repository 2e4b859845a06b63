import { rm } from 'node:fs/promises';
import { log } from '../core/log.js';
import { reasonOf } from '../core/quote.js';
import { isRecord } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { markUploadsRejected } from '../nest/uploads.js';

/** Whether the request has a multipart body that nothing has parsed yet. */
export function awaitsMultipart({ method, headers, body }: AuthRequest): boolean {
  const isEmpty = body === undefined || body === null || (isRecord(body) && Object.keys(body).length === 0);
  return isEmpty && method !== 'GET' && method !== 'HEAD' && /^\s*multipart\//i.test(headers['content-type'] ?? '');
}

/** Removes the files that Multer has stored for a request which is refused after all. */
export async function removeUploads(request: AuthRequest): Promise<void> {
  markUploadsRejected(request);
  const { file, files } = request as { file?: unknown; files?: object };
  const stored = [file, ...Object.values<unknown>({ ...files }).flat()].filter(isRecord);
  for (const { destination, path } of stored) {
    if (typeof destination !== 'string' || typeof path !== 'string') continue;
    await rm(path, { force: true }).catch((error: unknown) => {
      log.error(`Could not remove the upload of a refused request: ${reasonOf(error)}`);
    });
  }
}
