import { UserError } from '@spillway/core/errors';
import { digestOf } from '@spillway/core/project/digest';
import { MAX_ANSWER_SIZE, shrink, sizeOf } from './size.ts';

const MAX_HEAD_SIZE = 8000;
const MAX_ITEM_SIZE = 20_000;
/** For the names of the lists, and the cursor. */
const FRAME_SIZE = 500;
const KEPT_LISTINGS = 8;

type Lists = Record<string, unknown[]>;

/** A whole result. Every page repeats `head`, and takes its turn of the items of `lists`, in order. */
export interface Listing<Head, Items extends Lists> {
  head: Head;
  lists: Items;
}

export type Page<Head, Items> = Head & Items & { nextCursor?: string };

/**
 * Serves results a page at a time. Later pages come from the result as it first stood, so that repairing the findings
 * of one page does not shift others out of the next. A cursor names its result by content, and so outlives the server.
 */
export class Pager<Head extends object, Items extends Lists> {
  readonly #kept = new Map<string, Listing<Head, Items>>();

  /** `produce` is called for a first page, and for a cursor whose result is no longer kept. */
  async page(cursor: string | undefined, produce: () => Promise<Listing<Head, Items>>): Promise<Page<Head, Items>> {
    if (!cursor) return this.#cut(await produce(), 0);
    const [, id, offset] = /^([\w-]{16})\.(\d{1,9})$/.exec(cursor) ?? [];
    if (id === undefined) throw new UserError('This is no cursor. Pass nextCursor unchanged, or leave cursor out.');
    const kept = this.#kept.get(id);
    const listing = kept ?? (await produce());
    if (!kept && idOf(listing) !== id) {
      throw new UserError('The result that this cursor belongs to is gone. Call again without cursor.');
    }
    return this.#cut(listing, Number(offset), id);
  }

  #cut(listing: Listing<Head, Items>, offset: number, id?: string): Page<Head, Items> {
    const head = shrink(listing.head, MAX_HEAD_SIZE);
    const lists: Lists = Object.fromEntries(Object.keys(listing.lists).map((name) => [name, []]));
    const page = (nextCursor?: string): Page<Head, Items> => ({ ...head, ...(lists as Items), nextCursor });
    const entries = Object.entries(listing.lists).flatMap(([name, items]) => items.map((item) => ({ name, item })));
    let room = MAX_ANSWER_SIZE - FRAME_SIZE - sizeOf(head);
    for (const [index, { name, item }] of entries.slice(offset).entries()) {
      const shown = shrink(item, MAX_ITEM_SIZE);
      room -= sizeOf(shown);
      if (room < 0) return page(`${this.#keep(listing, id)}.${offset + index}`);
      lists[name]?.push(shown);
    }
    return page();
  }

  #keep(listing: Listing<Head, Items>, id = idOf(listing)): string {
    this.#kept.delete(id);
    this.#kept.set(id, listing);
    for (const oldest of [...this.#kept.keys()].slice(0, -KEPT_LISTINGS)) this.#kept.delete(oldest);
    return id;
  }
}

function idOf(listing: object): string {
  return digestOf(JSON.stringify(listing)).slice(0, 16);
}
