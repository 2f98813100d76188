import { applyDecorators, createParamDecorator, SetMetadata, type ExecutionContext } from '@nestjs/common';
import { ApiBearerAuth, ApiForbiddenResponse, ApiUnauthorizedResponse } from '@nestjs/swagger';
import type { Request } from 'express';
import { OutcomeDto } from '../platform/http';
import type { Actor, Role } from '../protocol/actor';

/** Who may use a route. One key for all three, so that a method's rule replaces its controller's. */
export type AccessRule = 'public' | 'authenticated' | readonly Role[];
export const ACCESS_RULE = Symbol('access rule');

export type AuthenticatedRequest = Request & { actor?: Actor };
type Decorator = ReturnType<typeof applyDecorators>;

export function Public(): Decorator {
  return applyDecorators(SetMetadata(ACCESS_RULE, 'public'));
}

/** Any valid token. A route with no rule is treated alike; this also says so in the OpenAPI document. */
export function Authenticated(): Decorator {
  return applyDecorators(SetMetadata(ACCESS_RULE, 'authenticated'), documentBearer());
}

export function Roles(...roles: readonly Role[]): Decorator {
  return applyDecorators(
    SetMetadata(ACCESS_RULE, roles),
    documentBearer(),
    ApiForbiddenResponse({ description: `Open only to: ${roles.join(', ')}.`, type: OutcomeDto }),
  );
}

export const CurrentActor = createParamDecorator((_: unknown, context: ExecutionContext): Actor => {
  const { actor } = context.switchToHttp().getRequest<AuthenticatedRequest>();
  if (!actor) throw new Error('A public route has no actor.');
  return actor;
});

function documentBearer(): Decorator {
  return applyDecorators(
    ApiBearerAuth(),
    ApiUnauthorizedResponse({ description: 'No valid token.', type: OutcomeDto }),
  );
}
