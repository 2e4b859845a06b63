import { RequestMethod, VERSION_NEUTRAL, VersioningType } from '@nestjs/common';
import {
  METHOD_METADATA,
  MODULE_PATH,
  PATH_METADATA,
  SSE_METADATA,
  VERSION_METADATA,
} from '@nestjs/common/constants.js';
import type { ApplicationConfig } from '@nestjs/core';
import { RoutePathFactory } from '@nestjs/core/router/route-path-factory.js';
import { isGenerated } from '../../access/generated-routes.js';
import { pathParametersOf, type Handler } from '../../access/handler.js';
import type { Mounting } from '../../access/paths/path-pattern.js';
import { asList } from '../../core/values.js';
import { handlerBasics, methodOf, type AppClass } from '../app-classes.js';
import { httpParameters } from '../handler-parameters.js';

type PathParts = Parameters<RoutePathFactory['create']>[0];

/** A controller's routes, at the paths where Nest mounts them. */
export function httpHandlers(owner: AppClass, config: ApplicationConfig, applicationId: string): Handler[] {
  if (!owner.isController) return [];
  const { type } = owner;
  const pathFactory = new RoutePathFactory(config);
  const versioningOptions = config.getVersioning();
  const shared = {
    versioningOptions,
    globalPrefix: config.getGlobalPrefix() && withLeadingSlash(config.getGlobalPrefix()),
    modulePath: modulePathOf(owner.host.metatype, applicationId),
    controllerVersion: versioningOptions && (metadata(VERSION_METADATA, type) ?? versioningOptions.defaultVersion),
  };

  return owner.methods.flatMap((method): Handler[] => {
    const implementation = methodOf(owner, method);
    if (metadata(PATH_METADATA, implementation) === undefined) return [];
    const verb = metadata(METHOD_METADATA, implementation) as RequestMethod;
    const methodVersion = metadata(VERSION_METADATA, implementation);
    const paths = pathsOn(type).flatMap((ctrlPath) =>
      pathsOn(implementation).flatMap((methodPath) =>
        pathFactory.create({ ctrlPath, methodPath, methodVersion, ...shared } as PathParts, verb),
      ),
    );
    return [
      {
        transport: 'http',
        verb: RequestMethod[verb],
        streams: Boolean(metadata(SSE_METADATA, implementation)),
        paths,
        endpoint: isGenerated(implementation) ? method : undefined,
        versions:
          versioningOptions?.type === VersioningType.URI
            ? undefined
            : versionNames(versioningOptions && (methodVersion ?? shared.controllerVersion)),
        versionSegments:
          versioningOptions?.type === VersioningType.URI
            ? asList(methodVersion ?? shared.controllerVersion)
                .filter((version) => typeof version === 'string')
                .map((version) => `/${pathFactory.getVersionPrefix(versioningOptions)}${version}`)
            : undefined,
        pathParameters: paths.flatMap(pathParametersOf),
        parameters: httpParameters(type, method, config),
        // Last, because V8 is slow to add to a copy, and an application may have thousands of routes.
        ...handlerBasics(owner, method),
      },
    ];
  });
}

export function mountingOf(handlers: readonly Handler[], config: ApplicationConfig): Mounting {
  return {
    prefix: withLeadingSlash(config.getGlobalPrefix()).replace(/\/$/, ''),
    versions: [...new Set(handlers.flatMap(({ versionSegments = [] }) => versionSegments))],
  };
}

/** Where `RouterModule` has put a module. */
export function modulePathOf(module: object, applicationId: string): unknown {
  return metadata(MODULE_PATH + applicationId, module) ?? metadata(MODULE_PATH, module);
}

/** Nothing for a handler that answers every version. */
export function versionNames(version: unknown): string[] | undefined {
  if (version === undefined || version === VERSION_NEUTRAL) return undefined;
  return asList(version).map((each) => (typeof each === 'string' ? each : 'none'));
}

function metadata(key: string, target: object): unknown {
  return Reflect.getMetadata(key, target);
}

function pathsOn(target: object): string[] {
  return (asList(metadata(PATH_METADATA, target) ?? '/') as string[]).map(withLeadingSlash);
}

function withLeadingSlash(path: string): string {
  return path.startsWith('/') || path.startsWith('{/') ? path : `/${path}`;
}
