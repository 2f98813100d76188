export { AccessModule } from './access.module';
export { Authenticated, CurrentActor, Public, Roles } from './decorators';
export { ACCESS_ENTITIES } from './entities';
export type { Grant } from './grant';
export { isWithin } from './reach';
export { SocketAccess } from './socket-access';
export { Tokens, type Credential } from './tokens';
export { Users } from './users';
