import type { Role } from './actor';

export const EXPORT_FORMATS = ['jsonl', 'csv', 'pdf'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** An export holds every message, so it is only for roles that may read them all. */
export const EXPORT_ROLES: readonly Role[] = ['auditor', 'admin', 'dco', 'roc'];

/** The response header that names a running export, for `GET /exports/{id}`. */
export const EXPORT_ID_HEADER = 'Export-Id';
