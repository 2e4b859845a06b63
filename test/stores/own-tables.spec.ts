import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import pg from 'pg';
import { TeamsService } from '../../src/index.js';
import { onCleanup, temporaryFolder } from '../support/app.js';
import { startSaas } from '../support/organizations.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';

const load = createRequire(import.meta.url);
const organizations = { teams: true };

/** The columns that the manual promises, by table. */
const PROMISED = [
  ...readFileSync(new URL('../../docs/own-tables.md', import.meta.url), 'utf8').matchAll(
    /^\| `(auth_\w+)` +\|([^|]+)\|/gm,
  ),
].map(([, table, columns]) => [table, [...columns.matchAll(/`(\w+)`/g)].map(([, name]) => name)]);

for (const engine of ENGINES)
  describeWith([engine], `on ${engine}`, () =>
    it('has the promised columns, and keeps what a foreign key points at', async () => {
      const { url: store, query } = await throwawayDatabase(engine);
      const app = await startSaas({}, { store, organizations });
      const { id, path, owner, member } = await app.team();
      const team = await app.nest.get(TeamsService).create(id, { name: 'Design' });
      await app.nest.get(TeamsService).addMember(id, team.id, member.id);
      expect(PROMISED).toHaveLength(5);
      for (const [table, columns] of PROMISED)
        expect([table, await query(`select ${columns.join()} from ${table}`)]).not.toEqual([table, []]);

      const exact =
        engine === 'mysql'
          ? `character set utf8mb4 collate ${(await query('show full columns from auth_teams'))[0].Collation}`
          : '';
      await query(`create table boards (org_id varchar(64) ${exact}, team_id varchar(255) ${exact},
        foreign key (org_id) references auth_organizations (id), foreign key (team_id) references auth_teams (id))`);
      await query(`insert into boards values ('${id}', '${team.id}')`);
      await owner.call(`PATCH ${path}/teams/${team.id}`, { name: 'Art' }).expect(200);
      expect([await owner.tries(`DELETE ${path}/teams/${team.id}`), await owner.tries(`DELETE ${path}`)]).toEqual([
        '409 in_use',
        '409 in_use',
      ]);
      expect((await member.call(`GET /orgs/${id}`)).body.teams).toEqual([team.id]);
    }),
  );

const joined = async (query) =>
  (await query('select name from note join auth_organizations o on o.id = org_id'))[0].name;

/** Each makes the table `note` with its tool, twice, and gives a note's organization by name. Without `isTold` it is not told of our tables. */
let prismaEngine;

async function loadPrismaEngine() {
  const glue = await import('@prisma/schema-engine-wasm/schema_engine_bg');
  const file = join(dirname(load.resolve('@prisma/schema-engine-wasm')), 'schema_engine_bg.wasm');
  const { instance } = await WebAssembly.instantiate(readFileSync(file), { './schema_engine_bg.js': glue });
  glue.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return glue;
}

const RECIPES = {
  async TypeORM(url, isTold) {
    const { Column, DataSource, Entity, JoinColumn, ManyToOne, PrimaryColumn } = await import('typeorm');
    @Entity({ name: 'auth_organizations', synchronize: !isTold })
    class Organization {
      @PrimaryColumn('varchar', { length: 64 }) id;
      @Column('text') name;
    }
    @Entity('note')
    class Note {
      @PrimaryColumn('int') id;
      @ManyToOne(() => Organization) @JoinColumn({ name: 'org_id' }) organization;
    }
    const source = await new DataSource({ type: 'postgres', url, entities: [Organization, Note] }).initialize();
    onCleanup(() => source.destroy());
    return {
      push: () => source.synchronize(),
      read: async () => (await source.manager.find(Note, { relations: { organization: true } }))[0].organization.name,
    };
  },

  async Drizzle(url, isTold, query) {
    const folder = temporaryFolder();
    symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), join(folder, 'node_modules'));
    // With nothing new beside the tables that it would drop, it asks no question.
    const schema = `import { integer, pgTable, text, varchar } from 'drizzle-orm/pg-core';
      const ours = pgTable('auth_organizations', { id: varchar({ length: 64 }).primaryKey(), name: text().notNull() });
      ${isTold ? 'export' : ''} const note = pgTable('note', { id: integer().primaryKey(), orgId: varchar('org_id', { length: 64 }).references(() => ours.id) });`;
    const config = {
      dialect: 'postgresql',
      schema: './schema.ts',
      dbCredentials: { url },
      ...(isTold && { tablesFilter: ['!auth_*'] }),
    };
    writeFileSync(join(folder, 'schema.ts'), schema);
    writeFileSync(join(folder, 'drizzle.config.json'), JSON.stringify(config));
    return {
      push: () =>
        promisify(execFile)(process.execPath, ['node_modules/drizzle-kit/bin.cjs', 'push', '--force'], { cwd: folder }),
      read: () => joined(query),
    };
  },

  async MikroORM(url, isTold) {
    const { EntitySchema, MikroORM } = load('@mikro-orm/postgresql');
    const entities = [
      new EntitySchema({
        name: 'Organization',
        tableName: 'auth_organizations',
        readonly: true,
        properties: { id: { type: 'string', length: 64, primary: true }, name: { type: 'text' } },
      }),
      new EntitySchema({
        name: 'Note',
        properties: {
          id: { type: 'number', primary: true },
          organization: { kind: 'm:1', entity: 'Organization', fieldName: 'org_id' },
        },
      }),
    ];
    const orm = await MikroORM.init({
      clientUrl: url,
      entities,
      schemaGenerator: { skipTables: isTold ? [/(^|\.)auth_/] : [] },
    });
    onCleanup(() => orm.close());
    return {
      push: () => orm.schema.updateSchema(),
      read: async () =>
        (await orm.em.fork().find('Note', { id: 1 }, { populate: ['organization'] }))[0].organization.name,
    };
  },

  // The command line runs a native build of this engine, which has to be downloaded.
  async Prisma(url, isTold, query) {
    const content = `
      datasource db {\n provider = "postgresql"\n }
      model Organization {\n id String @id @db.VarChar(64)\n name String\n notes Note[]\n @@map("auth_organizations")\n }
      model Note {\n id Int @id\n orgId String @map("org_id") @db.VarChar(64)
        organization Organization @relation(fields: [orgId], references: [id])\n @@map("note")\n }`;
    const glue = await (prismaEngine ??= loadPrismaEngine());
    const pool = new pg.Pool({ connectionString: url });
    onCleanup(() => pool.end());
    // The adapter does not know the catalog's types "char" and name, nor their lists. They are texts.
    const send = pool.query.bind(pool);
    pool.query = async (...given) => {
      const result = await send(...given);
      for (const field of result.fields ?? [])
        field.dataTypeID = { 18: 25, 19: 25, 1002: 1009, 1003: 1009 }[field.dataTypeID] ?? field.dataTypeID;
      return result;
    };
    const { bindMigrationAwareSqlAdapterFactory } = load('@prisma/driver-adapter-utils');
    const factory = new (load('@prisma/adapter-pg').PrismaPg)(pool, { schema: 'public' });
    const adapter = bindMigrationAwareSqlAdapterFactory(factory);
    const engine = await glue.SchemaEngine.new({ datamodels: [['schema.prisma', content]] }, () => undefined, adapter);
    const ours = await query(
      "select schemaname || '.' || tablename as name from pg_tables where tablename like 'auth\\_%'",
    );
    const filters = { externalTables: isTold ? ours.map(({ name }) => name) : [], externalEnums: [] };
    return {
      push: () => engine.schemaPush({ schema: { files: [{ path: 'schema.prisma', content }] }, force: true, filters }),
      read: () => joined(query),
    };
  },
};

describeWith(['postgres'], 'the schema tool of', () => {
  const shapeOf = async (query) => [
    await query(
      "select table_name, column_name, data_type from information_schema.columns where table_name like 'auth%' order by 1, 2",
    ),
    await query("select indexdef from pg_indexes where tablename like 'auth%' order by 1"),
  ];

  it.each(Object.keys(RECIPES))(
    '%s leaves our tables alone once it is told to, and can point at them',
    async (name) => {
      const { url: store, query } = await throwawayDatabase('postgres');
      const app = await startSaas({}, { store, organizations });
      const { id, path, owner } = await app.team();
      const before = await shapeOf(query);
      const tool = await RECIPES[name](store, true, query);
      await tool.push();
      await query(`insert into note (id, org_id) values (1, '${id}')`);
      await tool.push();
      expect([await shapeOf(query), await tool.read(), await owner.tries(`DELETE ${path}`)]).toEqual([
        before,
        'Team',
        '409 in_use',
      ]);

      await app.close();
      await query('drop table note');
      await (await RECIPES[name](store, false, query)).push();
      expect(await shapeOf(query)).not.toEqual(before);
    },
  );
});
