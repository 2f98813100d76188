import { z } from 'zod';
import { ROLES, type Actor, type Role } from '../protocol/actor';
import { InputError } from '../protocol/input-error';
import { areaCodeSchema, codeSchema, trainNumberSchema } from '../protocol/names';

/** A role and where it applies. A list that is absent or empty sets no limit. */
export interface Grant {
  role: Role;
  name?: string;
  areas?: readonly string[];
  stations?: readonly string[];
  train?: string;
}

const ROLES_WITH_A_TRAIN: readonly Role[] = ['train', 'driver'];

function codes(schema: z.ZodType<string>): z.ZodType<string[] | undefined> {
  return z
    .array(schema)
    .optional()
    .transform((codes) => (codes?.length ? [...new Set(codes)] : undefined));
}

const grantSchema = z
  .object({
    role: z.enum(ROLES, `must be one of ${ROLES.join(', ')}`),
    name: z
      .string()
      .trim()
      .regex(/^\P{C}{1,64}$/u, 'must be 1 to 64 printable characters')
      .optional(),
    areas: codes(areaCodeSchema),
    stations: codes(codeSchema),
    train: trainNumberSchema.optional(),
  })
  .refine(({ role, train }) => train === undefined || ROLES_WITH_A_TRAIN.includes(role), {
    path: ['train'],
    error: `is only for the roles ${ROLES_WITH_A_TRAIN.join(' and ')}`,
  });

export function parseGrant(input: unknown): Grant {
  const parsed = grantSchema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, input: value, message }) =>
      [String(path[0]), ...(typeof value === 'string' ? [JSON.stringify(value)] : []), message].join(' '),
    ),
  );
}

/** Without a name of its own, an actor is called after its post: "dm CAS", "train 2351". */
export function actorFor(id: string, grant: Grant): Actor {
  const { role, name, areas, stations, train } = parseGrant(grant);
  return {
    id,
    name: name ?? [role, stations?.join(','), train].filter(Boolean).join(' '),
    role,
    ...(areas && { areas: [...areas] }),
    ...(stations && { stations: [...stations] }),
    ...(train && { train }),
  };
}
