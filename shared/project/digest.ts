import { hash } from 'node:crypto';

export function digestOf(content: string | Uint8Array): string {
  return hash('sha1', content, 'base64url');
}
