import { EventEmitter, on } from "node:events";
import type { PGlite } from "@electric-sql/pglite";
import type * as z from "zod";
import { type Change, Errors, type Page, type UserInput } from "./api.ts";

type Input = z.output<typeof UserInput>;
type Kind = z.output<typeof Change>["kind"];

export interface Row extends Input {
  readonly id: number;
  readonly createdAt: Date;
  readonly notes: string;
}

/** The users in a database. What a client should hear of is thrown as an error of the catalog. */
export class Users {
  readonly #db: PGlite;
  // One listener for each open page. Several processes would share Postgres's LISTEN instead.
  readonly #feed = new EventEmitter().setMaxListeners(0);

  constructor(db: PGlite) {
    this.#db = db;
  }

  async migrate(): Promise<void> {
    await this.#db.exec(`create table if not exists users (
      id serial primary key,
      name text not null,
      email text not null constraint one_email unique,
      "createdAt" timestamptz not null default now(),
      notes text not null default 'for staff only'
    )`);
  }

  async list({ page, size }: z.output<typeof Page>): Promise<{ rows: Row[]; total: number }> {
    const skipped = (page - 1) * size;
    const { rows } = await this.#db
      .sql<Row>`select * from users order by id desc limit ${size} offset ${skipped}`;
    const counted = await this.#db.sql<{ total: number }>`select count(*)::int as total from users`;
    return { rows, total: counted.rows[0]?.total ?? 0 };
  }

  async all(): Promise<Row[]> {
    return (await this.#db.sql<Row>`select * from users order by id`).rows;
  }

  async get(id: number): Promise<Row> {
    return found(id, await this.#db.sql<Row>`select * from users where id = ${id}`);
  }

  async add({ name, email }: Input): Promise<Row> {
    const inserting = this.#db
      .sql<Row>`insert into users (name, email) values (${name}, ${email}) returning *`;
    const { rows } = await inserting.catch(explain(email));
    return this.#announce("added", rows[0] as Row);
  }

  async replace(id: number, { name, email }: Input): Promise<Row> {
    const updating = this.#db
      .sql<Row>`update users set name = ${name}, email = ${email} where id = ${id} returning *`;
    return this.#announce("replaced", found(id, await updating.catch(explain(email))));
  }

  async remove(id: number): Promise<void> {
    const deleted = await this.#db.sql<Row>`delete from users where id = ${id} returning *`;
    this.#announce("removed", found(id, deleted));
  }

  /** Each change from now on, until the signal aborts. */
  async *changes(signal: AbortSignal): AsyncGenerator<{ kind: Kind; user: Row }> {
    for await (const [change] of on(this.#feed, "change", { signal })) yield change;
  }

  #announce(kind: Kind, user: Row): Row {
    this.#feed.emit("change", { kind, user });
    return user;
  }
}

function found(id: number, { rows: [row] }: { rows: Row[] }): Row {
  if (!row) throw Errors.UserNotFound({ params: { id } });
  return row;
}

/** Turns the unique violation into the catalog's error. Any other failure stays a 500. */
function explain(email: string): (cause: { constraint?: string }) => never {
  return (cause) => {
    throw cause.constraint === "one_email"
      ? Errors.EmailTaken({ details: { email }, cause })
      : cause;
  };
}
