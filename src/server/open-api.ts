import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { cleanupOpenApiDoc } from 'nestjs-zod';
import { z } from 'zod';

const orNullSchema = z.looseObject({ type: z.tuple([z.string(), z.literal('null')]) });

export function serveOpenApi(application: INestApplication): void {
  const description = new DocumentBuilder()
    .setTitle('telecomando')
    .setDescription('Commands, controls and the record of a central traffic-control server.')
    .setVersion('1')
    .addBearerAuth({ type: 'http', bearerFormat: 'opaque' })
    .build();
  const document = (): OpenAPIObject => {
    const draft = cleanupOpenApiDoc(SwaggerModule.createDocument(application, description));
    return JSON.parse(JSON.stringify(draft, withNullable)) as OpenAPIObject;
  };
  SwaggerModule.setup('api', application, document, {
    ui: false,
    raw: ['json'],
    jsonDocumentUrl: 'api/openapi.json',
  });
}

/** Zod writes a bare nullable type as a list of types, which OpenAPI 3.0 does not have. */
function withNullable(_key: string, value: unknown): unknown {
  const { data } = orNullSchema.safeParse(value);
  return data ? { ...data, type: data.type[0], nullable: true } : value;
}
