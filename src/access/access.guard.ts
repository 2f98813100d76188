import { HttpStatus, Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request } from 'express';
import { Rejection } from '../platform/http';
import { coversArea } from '../protocol/actor';
import { outsideJurisdiction, wrongRole } from '../protocol/rejections';
import { ACCESS_RULE, type AccessRule, type AuthenticatedRequest } from './decorators';
import { unauthenticated } from './rejections';
import { Tokens } from './tokens';

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly tokens: Tokens,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    // A gateway authenticates its sockets as they connect.
    if (context.getType() !== 'http') return true;
    const targets = [context.getHandler(), context.getClass()];
    const rule = this.reflector.getAllAndOverride<AccessRule | undefined>(ACCESS_RULE, targets);
    if (rule === 'public') return true;

    const request = context.switchToHttp().getRequest<AuthenticatedRequest>();
    const actor = await this.tokens.authenticate(bearerToken(request));
    if (!actor) throw unauthenticated();
    if (typeof rule === 'object' && !rule.some((role) => role === actor.role)) {
      throw new Rejection(HttpStatus.FORBIDDEN, wrongRole(actor, rule));
    }
    const area = request.params.area?.toString();
    if (area !== undefined && !coversArea(actor, area)) {
      throw new Rejection(HttpStatus.FORBIDDEN, outsideJurisdiction(actor, area));
    }
    request.actor = actor;
    return true;
  }
}

export function bearerToken(request: Request): string {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
}
