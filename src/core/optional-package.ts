import { BootError } from './problems.js';

/** Loads a package that the application installs only if it sets the option at `place`. */
export async function loadOptional<T>(place: string, name: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    if (!String((error as { code?: unknown }).code).endsWith('MODULE_NOT_FOUND')) throw error;
    throw new BootError([`${place}: needs the package ${name}. Run: npm install ${name}`]);
  }
}
