import type { Type } from '@nestjs/common';
import { type Application, checkAppClasses } from './app-classes.js';
import { checkEnhancers } from './enhancers.js';
import { checkExecutionContext } from './execution-context.js';
import { checkParameters } from './parameters.js';
import { checkRouteMetadata } from './route-metadata.js';

/** Tries what the module reads of Nest's on samples, before any of it is relied on. */
export function checkNest({ modules, config }: Application, controller: Type, provider: Type): void {
  checkAppClasses(modules, controller, provider);
  checkEnhancers();
  checkExecutionContext();
  checkParameters(config);
  checkRouteMetadata();
}
