import { Access1767225600000 } from './access';

/** TypeORM runs these in the order of the timestamps that end their names. */
export const MIGRATIONS = [Access1767225600000];
