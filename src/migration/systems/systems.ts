import { folded } from '../files/cells.js';
import { aspnet } from './aspnet.js';
import { auth0 } from './auth0.js';
import { betterAuth } from './better-auth.js';
import { clerk } from './clerk.js';
import { django } from './django.js';
import { firebase } from './firebase.js';
import { htpasswd } from './htpasswd.js';
import { keycloak } from './keycloak.js';
import { spring } from './spring.js';
import { supabase } from './supabase.js';
import type { System } from './system.js';
import { wordpress } from './wordpress.js';

/** By the names that `--from` takes. A new system is a file in this folder, and an entry here. */
export const SYSTEMS: Readonly<Record<string, System>> = {
  auth0,
  firebase,
  keycloak,
  supabase,
  clerk,
  django,
  aspnet,
  wordpress,
  'better-auth': betterAuth,
  spring,
  htpasswd,
};

export function hasMarks({ marks }: System, names: readonly string[]): boolean {
  const present = new Set(names.map(folded));
  return marks.some((all) => all.every((name) => present.has(folded(name))));
}
