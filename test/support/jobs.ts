import { STORAGE } from '../../src/wiring/storage.providers.js';

/** Spares a test the pause before each job's next try. */
export async function hurryJobs({ nest }, query) {
  for (const { id } of await query('select id from auth_jobs where holder is null'))
    await query(`update auth_jobs set run_at = 0 where id = '${id}'`);
  await nest.get(STORAGE.token).jobs.poll();
}
