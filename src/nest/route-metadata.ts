import { isDeepStrictEqual } from 'node:util';
import {
  Controller,
  HttpCode,
  Post,
  RequestMethod,
  SerializeOptions,
  Sse,
  type Type,
  Version,
  VERSION_NEUTRAL,
  VersioningType,
} from '@nestjs/common';
import {
  HOST_METADATA,
  HTTP_CODE_METADATA,
  METHOD_METADATA,
  MODULE_PATH,
  PATH_METADATA,
  SSE_METADATA,
  VERSION_METADATA,
} from '@nestjs/common/constants.js';
import { ApplicationConfig } from '@nestjs/core';
import { mapToExcludeRoute } from '@nestjs/core/middleware/utils.js';
import { RoutePathFactory } from '@nestjs/core/router/route-path-factory.js';
import { asList } from '../core/values.js';
import { requireInternals } from './changed-internals.js';
import { probeWith } from './probe.js';

type PathParts = Parameters<RoutePathFactory['create']>[0];

const SERIALIZER_OPTIONS = 'class_serializer:options';

/** Where Nest mounts a method of a controller. */
export interface MountedRoute {
  readonly verb: string;
  /** With the global prefix and the URI version. */
  readonly paths: string[];
  readonly streams: boolean;
  /** As `@Version` or the default gives it. It is undefined without versioning. */
  readonly version: unknown;
  /** Under versioning by URI: the segments that name its versions, such as `/v1`. */
  readonly versionSegments: string[] | undefined;
}

/** Returns a reader for the methods of one controller, which returns undefined for a method that is no route. */
export function routeReader(
  type: Type,
  modulePath: unknown,
  config: ApplicationConfig,
): (implementation: object) => MountedRoute | undefined {
  const pathFactory = new RoutePathFactory(config);
  const versioningOptions = config.getVersioning();
  const shared = {
    versioningOptions,
    globalPrefix: config.getGlobalPrefix() && withLeadingSlash(config.getGlobalPrefix()),
    modulePath,
    controllerVersion: versioningOptions && (metadata(VERSION_METADATA, type) ?? versioningOptions.defaultVersion),
  };

  return (implementation) => {
    if (!isRoute(implementation)) return undefined;
    const verb = metadata(METHOD_METADATA, implementation) as RequestMethod;
    const methodVersion = metadata(VERSION_METADATA, implementation);
    const version = versioningOptions && (methodVersion ?? shared.controllerVersion);
    return {
      verb: RequestMethod[verb],
      paths: pathsOn(type).flatMap((ctrlPath) =>
        pathsOn(implementation).flatMap((methodPath) =>
          pathFactory.create({ ctrlPath, methodPath, methodVersion, ...shared } as PathParts, verb),
        ),
      ),
      streams: Boolean(metadata(SSE_METADATA, implementation)),
      version,
      versionSegments:
        versioningOptions?.type === VersioningType.URI
          ? asList(version)
              .filter((each) => typeof each === 'string')
              .map((each) => `/${pathFactory.getVersionPrefix(versioningOptions)}${each}`)
          : undefined,
    };
  };
}

/** Where `RouterModule` has put a module. */
export function modulePathOf(module: object, applicationId: string): unknown {
  return metadata(MODULE_PATH + applicationId, module) ?? metadata(MODULE_PATH, module);
}

export function isRoute(implementation: object): boolean {
  return metadata(PATH_METADATA, implementation) !== undefined;
}

/** The paths as the decorator has them. */
export function statedPathsOf(implementation: object): readonly unknown[] {
  return asList(metadata(PATH_METADATA, implementation));
}

export function restatePaths(implementation: object, paths: readonly unknown[]): void {
  Reflect.defineMetadata(PATH_METADATA, paths, implementation);
}

export function removeRoute(implementation: object): void {
  Reflect.deleteMetadata(PATH_METADATA, implementation);
  Reflect.deleteMetadata(VERSION_METADATA, implementation);
}

/** Has a controller, or one of its methods, answer every version. */
export function ignoreVersions(target: object): void {
  Reflect.defineMetadata(VERSION_METADATA, VERSION_NEUTRAL, target);
}

export function answersEveryHost(controller: Type): boolean {
  return metadata(HOST_METADATA, controller) === undefined;
}

/** The status that `@HttpCode` gives. */
export function statedStatusOf(implementation: object): number | undefined {
  return metadata(HTTP_CODE_METADATA, implementation) as number | undefined;
}

/** Keeps an answer whole under a `ClassSerializerInterceptor` that is set up for the application's own classes. */
export function exemptFromSerializer(implementation: object): void {
  if (Reflect.hasMetadata(SERIALIZER_OPTIONS, implementation)) return;
  Reflect.defineMetadata(
    SERIALIZER_OPTIONS,
    { strategy: 'exposeAll', excludeExtraneousValues: false, type: undefined },
    implementation,
  );
}

/** Keeps the GET routes at these paths out of the global prefix. */
export function excludeFromPrefix(config: ApplicationConfig, paths: readonly string[]): void {
  const options = config.getGlobalPrefixOptions();
  const added = mapToExcludeRoute(paths.map((path) => ({ path, method: RequestMethod.GET })));
  config.setGlobalPrefixOptions({ ...options, exclude: [...(options.exclude ?? []), ...added] });
}

/** The entries of `paths`, the access map and the lock all go by the addresses that are worked out here. */
export function checkRouteMetadata(): void {
  requireInternals('Nest', "a handler's address cannot be worked out", () => {
    const config = new ApplicationConfig();
    config.setGlobalPrefix('api');
    config.enableVersioning({ type: VersioningType.URI });
    excludeFromPrefix(config, ['shop/events']);
    const write = probeWith([Post(':id'), Version('2'), HttpCode(202), SerializeOptions({})]);
    const stream = probeWith([Sse('events')]);
    Controller({ path: 'shop', host: 'shop.example' })(write.type);
    const read = routeReader(write.type, undefined, config);

    return (
      isDeepStrictEqual(
        [write, stream].map(({ implementation }) => read(implementation)),
        [
          { verb: 'POST', paths: ['/api/v2/shop/:id'], streams: false, version: '2', versionSegments: ['/v2'] },
          { verb: 'GET', paths: ['/shop/events'], streams: true, version: undefined, versionSegments: [] },
        ],
      ) &&
      statedStatusOf(write.implementation) === 202 &&
      !answersEveryHost(write.type) &&
      Reflect.hasMetadata(SERIALIZER_OPTIONS, write.implementation)
    );
  });
}

export function withLeadingSlash(path: string): string {
  return path.startsWith('/') || path.startsWith('{/') ? path : `/${path}`;
}

function metadata(key: string, target: object): unknown {
  return Reflect.getMetadata(key, target);
}

function pathsOn(target: object): string[] {
  return (asList(metadata(PATH_METADATA, target) ?? '/') as string[]).map(withLeadingSlash);
}
