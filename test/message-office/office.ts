import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Grant } from '../../src/access/grant';
import { REFERENCE_LINE } from '../support/product';
import type { TestServer } from '../support/server';

// On the reference line the staffed PdS are ALB, FAG and MON.

const GRANTS = {
  dco: { role: 'dco', name: 'Ferri' },
  roc: { role: 'roc' },
  dci: { role: 'dci' },
  ALB: { role: 'dm', stations: ['ALB'] },
  FAG: { role: 'dm', stations: ['FAG'] },
  MON: { role: 'dm', stations: ['MON'] },
  gates: { role: 'dm', stations: ['ALB', 'MON'] },
  auditor: { role: 'auditor' },
  instructor: { role: 'instructor' },
  admin: { role: 'admin' },
} satisfies Record<string, Grant>;
export type Who = keyof typeof GRANTS;
export type Keys = Record<Who, string>;

export function issueKeys(server: TestServer) {
  return server.withAccess(async (tokens) => {
    const keys: Record<string, string> = {};
    for (const [who, grant] of Object.entries(GRANTS)) keys[who] = await tokens.create(grant);
    return keys as Keys;
  });
}

export type Office = ReturnType<typeof officeOf>;

/** `who` is one of the grants above, or a token. */
export function officeOf(server: TestServer, keys: Keys) {
  const tokenOf = (who: string) => keys[who as Who] ?? who;
  const base = `/api/v1/areas/${server.area}`;
  const get = (who: string, path: string) =>
    server.request('GET', `${base}/${path}`, undefined, tokenOf(who));

  async function give(who: string, type: string, params: object) {
    const command = { id: randomUUID(), type: `message.${type}`, ...params };
    return (await server.request('POST', `${base}/commands`, command, tokenOf(who))).body;
  }

  return {
    get,
    give,
    /** Resolves to the id of the message. */
    async accepted(who: string, type: string, params: object): Promise<string> {
      const outcome = await give(who, type, params);
      expect(outcome).toMatchObject({ status: 'accepted' });
      return outcome.result.message;
    },
    message: async (id: string) => (await get('auditor', `messages/${id}`)).body,

    /** Every page of a search. */
    async search(who: string, query = '') {
      const messages = [];
      for (let before: string | undefined = ''; before !== undefined;) {
        const { status, body } = await get(who, `messages?${query}&before=${before}`);
        expect({ status, reasons: body.reasons }).toEqual({ status: 200 });
        messages.push(...body.messages);
        before = body.next;
      }
      return messages;
    },

    async page(who: string, path: string) {
      const headers = { authorization: `Bearer ${tokenOf(who)}` };
      const response = await fetch(`${server.origin}${base}/${path}`, { headers });
      return { status: response.status, headers: response.headers, html: await response.text() };
    },
  };
}

/** The arguments that serve the reference line with another time for confirmations. */
export function lineWith(folder: string, messageConfirmation: string) {
  const file = join(folder, `${messageConfirmation}.line.yaml`);
  const rules = `rules: { messageConfirmation: ${messageConfirmation} }\n`;
  writeFileSync(file, readFileSync(REFERENCE_LINE, 'utf8') + rules);
  return ['--line', file];
}
