import * as z from 'zod';
import { configSchema } from './schema.ts';

/** The config's JSON schema, as `schema.json` holds it. Draft 7 is the one that every editor reads. */
export function configJsonSchema(): string {
  const schema = z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' });
  return `${JSON.stringify({ ...schema, allowComments: true, allowTrailingCommas: true }, null, 2)}\n`;
}
