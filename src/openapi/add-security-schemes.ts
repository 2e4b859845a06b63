import type { NestContext } from '../core/nest-context.js';
import { inspectorOf } from '../inspection/inspector.js';
import { checkDocument } from '../nest/swagger.js';

/**
 * Gives the document with the schemes that make Swagger UI's Authorize button work. Those it has already stay.
 *
 * @example
 * SwaggerModule.setup('docs', app, addSecuritySchemes(app, SwaggerModule.createDocument(app, config)));
 */
export function addSecuritySchemes<Document extends { components?: { securitySchemes?: object } }>(
  app: NestContext,
  document: Document,
): Document {
  const inspector = inspectorOf(app);
  checkDocument(document, inspector.describedHandlers());
  const securitySchemes = { ...inspector.securitySchemes(), ...document.components?.securitySchemes };
  return { ...document, components: { ...document.components, securitySchemes } };
}
