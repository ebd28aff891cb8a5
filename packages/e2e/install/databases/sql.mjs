// Each SQL client, connected to a real server. This file is copied to where they are installed.
import { PrismaPg } from "@prisma/adapter-pg";
import prisma from "@prisma/client";
import { sql } from "drizzle-orm";
import * as mysqlCore from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import knex from "knex";
import mysql from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import { DataTypes, Sequelize } from "sequelize";
import { DataSource, EntitySchema } from "typeorm";

export const tables = [
  "create table teams (name varchar(99) primary key)",
  `create table members (
    id int primary key, email varchar(99) not null, age int, team varchar(99), nick varchar(4),
    constraint members_email_key unique (email),
    constraint members_age_check check (age >= 0),
    constraint members_team_fkey foreign key (team) references teams (name))`,
];

const texts = ["email", "team", "nick"];
const columns = (int, text) =>
  Object.fromEntries([["age", int()], ...texts.map((name) => [name, text()])]);
const isPostgres = (url) => url.startsWith("postgres");

export const clients = {
  async pg(url) {
    const client = new pg.Client(url);
    await client.connect();
    const text = "insert into members values ($1, $2, $3, $4, $5)";
    return {
      insert: ({ id, email, age, team, nick }) => client.query(text, [id, email, age, team, nick]),
      query: (text) => client.query(text),
      close: () => client.end(),
    };
  },

  "postgres.js"(url) {
    const client = postgres(url);
    return {
      insert: (row) => client`insert into members ${client(row)}`,
      query: (text) => client.unsafe(text),
      close: () => client.end(),
    };
  },

  async mysql2(url) {
    const client = await mysql.createConnection(url);
    return {
      insert: (row) => client.query("insert into members set ?", row),
      query: (text) => client.query(text),
      close: () => client.end(),
    };
  },

  Sequelize(url) {
    const db = new Sequelize(url, { logging: false, define: { timestamps: false } });
    const { INTEGER, STRING } = DataTypes;
    const Member = db.define("member", { age: INTEGER, email: STRING, team: STRING, nick: STRING });
    const Checked = db.define("checked", { email: { type: STRING, validate: { isEmail: true } } });
    return {
      insert: (row) => Member.create(row),
      query: (text) => db.query(text),
      validate: (email) => Checked.create({ email }),
      validateMany: (email) => Checked.bulkCreate([{ email }], { validate: true }),
      find: (email) => Member.findAll({ where: { email, missing_one: 1 } }),
      close: () => db.close(),
    };
  },

  async TypeORM(url) {
    const Member = new EntitySchema({
      name: "members",
      columns: {
        id: { type: "int", primary: true },
        ...columns(
          () => ({ type: "int" }),
          () => ({ type: "varchar" }),
        ),
      },
    });
    const type = isPostgres(url) ? "postgres" : "mariadb";
    const db = await new DataSource({ type, url, entities: [Member] }).initialize();
    return {
      insert: (row) => db.manager.insert(Member, row),
      query: (text) => db.query(text),
      find: (email) => db.manager.findOneByOrFail(Member, { email }),
      close: () => db.destroy(),
    };
  },

  Knex(url) {
    const db = knex({ client: isPostgres(url) ? "pg" : "mysql2", connection: url });
    return {
      insert: (row) => db("members").insert(row),
      query: (text) => db.raw(text),
      find: (email) => db("members").where({ email, missing_one: 1 }),
      close: () => db.destroy(),
    };
  },

  Drizzle(url) {
    const [db, table, int, text] = isPostgres(url)
      ? [drizzlePg(url), pgCore.pgTable, pgCore.integer, pgCore.text]
      : [drizzleMysql(url), mysqlCore.mysqlTable, mysqlCore.int, mysqlCore.text];
    const members = table("members", { id: int(), ...columns(int, text) });
    return {
      insert: (row) => db.insert(members).values(row),
      query: (text) => db.execute(sql.raw(text)),
      close: () => db.$client.end(),
    };
  },

  Prisma(url) {
    const db = new prisma.PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
    return {
      insert: (data) => db.member.create({ data }),
      query: (text) => db.$queryRawUnsafe(text),
      find: (email) => db.member.findMany({ where: { email, missing_one: 1 } }),
      close: () => db.$disconnect(),
    };
  },
};
