import * as z from 'zod';
import { STACKS, STORES } from './result.ts';

const targetSchema = z.strictObject({
  url: z.string().min(1).describe('The endpoint. ${NAME} is read from the environment, here and in headers and body.'),
  method: z.string().min(1).optional().describe('GET unless given.'),
  headers: z.record(z.string(), z.string()).optional(),
  body: z.string().optional(),
});

/** The config file's `audit` section. It has no way to allow a host: only the person running an audit can. */
export const auditConfigSchema = z.strictObject({
  targets: z
    .array(z.union([z.string().min(1), targetSchema]))
    .optional()
    .describe('What `spillway audit` audits when it is given no URL.'),
  maxRequests: z.int().positive().optional().describe('The most requests that one run sends.'),
  maxTime: z.number().positive().optional().describe('The most seconds that one run takes.'),
  maxParallel: z.int().positive().optional().describe('The most requests in flight at once.'),
  stack: z.enum(STACKS).optional().describe('The server for which remedies are written.'),
  store: z.enum(STORES).optional().describe('The store in which remedies share their counter.'),
});

export type AuditConfig = z.infer<typeof auditConfigSchema>;
