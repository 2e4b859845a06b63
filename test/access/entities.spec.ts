import { Controller, Delete, Get } from '@nestjs/common';
import { getModelToken, MongooseModule, Prop, Schema, SchemaFactory } from '@nestjs/mongoose';
import { TypeOrmModule } from '@nestjs/typeorm';
import mongoose from 'mongoose';
import { AccessMap, Owned, Owner } from 'nestjs-secured';
import { Column, DataSource, Entity, ManyToOne, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import { bootError, onCleanup, outcome, SECRET, startWith, temporaryFolder } from '../support/app.js';
import { freePort } from '../support/free-port.js';
import { startProgram } from '../support/programs.js';
import { describeWith, SERVERS, SERVICES, throwawayDatabase } from '../support/services.js';

@Entity()
class Author {
  @PrimaryColumn('varchar', { length: 40 }) id;
}

@Entity()
class Post {
  @PrimaryGeneratedColumn() id: number;
  @Column('varchar') editorId;
  @ManyToOne(() => Author) author;
}

function controllerFor(entity, entityField, more = {}) {
  @Controller()
  class Posts {
    @Owner({ entity, entityField, ...more }) @Get('posts/:id') read(@Owned() post) {
      return post;
    }
  }
  return Posts;
}

for (const engine of SERVERS)
  describeWith([engine], `@Owner with a TypeORM entity on ${engine}`, () => {
    it('loads it by its primary key, with the relation that names the owner', async () => {
      const { url } = await throwawayDatabase(engine);
      const imports = [TypeOrmModule.forRoot({ type: engine, url, entities: [Post, Author], synchronize: true })];
      @Controller()
      class Editing {
        @Owner({ entity: Post, entityField: 'editorId' }) @Delete('posts/:id') remove() {}
      }
      const app = await startWith([controllerFor(Post, 'author.id'), Editing], {}, { imports });
      const { manager } = app.nest.get(DataSource);
      await manager.insert(Author, [{ id: 'u1' }, { id: 'u2' }]);
      await manager.insert(Post, [
        { editorId: 'u2', author: { id: 'u1' } },
        { editorId: 'u1', author: { id: 'u2' } },
      ]);

      const token = await app.sign({});
      await app.get('/posts/1', token).expect(200, { id: 1, editorId: 'u2', author: { id: 'u1' } });
      expect([
        await outcome(app.get('/posts/2', token)),
        await outcome(app.call('delete', '/posts/1', token)),
        await outcome(app.call('delete', '/posts/2', token)),
      ]).toEqual(['403 not_owner', '403 not_owner', 200]);
      for (const id of ['3', 'abc', '1abc', '0.1e1', '01', '99999999999999999999', '1%00', "1' or '1'='1"])
        expect([id, await outcome(app.get(`/posts/${id}`, token))]).toEqual([id, '404 not_found']);
      expect(app.nest.get(AccessMap).routes()[0].rule).toContain('owner of Post entity');

      const controllers = [
        controllerFor(Post, 'editorID'),
        controllerFor(Post, 'author'),
        controllerFor(Post, 'editorId', { find: () => 1 }),
      ];
      const message = await bootError({ jwt: { secret: SECRET } }, { imports, controllers });
      for (const part of [
        "has no column editorID. Did you mean 'editorId'?",
        "is a relation. Name its column, as in 'author.id'",
        'find is for a provider',
      ])
        expect(message).toContain(part);
    });
  });

describeWith(['mongod'], '@Owner with Mongoose', () => {
  it('takes a schema class or a model, and an ObjectId as the owner', async () => {
    const port = await freePort();
    const words = ['--dbpath', temporaryFolder(), '--port', port, '--bind_ip', '127.0.0.1', '--nounixsocket'];
    onCleanup((await startProgram(SERVICES.mongod, words, port)).stop);
    const url = `mongodb://127.0.0.1:${port}/test`;
    @Schema()
    class Story {
      @Prop({ type: mongoose.Schema.Types.ObjectId }) authorId;
    }
    const schema = SchemaFactory.createForClass(Story);
    const imports = [MongooseModule.forRoot(url), MongooseModule.forFeature([{ name: 'Story', schema }])];
    const byClass = await startWith([controllerFor(Story, 'authorId')], {}, { imports });
    const model = byClass.nest.get(getModelToken('Story'));
    const byModel = await startWith([controllerFor(model, 'authorId')]);
    const [ours, theirs] = [new mongoose.Types.ObjectId(), new mongoose.Types.ObjectId()];
    const [own, other] = await model.create([{ authorId: ours }, { authorId: theirs }]);

    for (const app of [byClass, byModel]) {
      const token = await app.sign({ sub: String(ours) });
      expect((await app.get(`/posts/${own.id}`, token).expect(200)).body._id).toBe(own.id);
      expect(await Promise.all([other.id, ours, 'abc'].map((id) => outcome(app.get(`/posts/${id}`, token))))).toEqual([
        '403 not_owner',
        '404 not_found',
        '404 not_found',
      ]);
    }
    expect(await bootError({ jwt: { secret: SECRET } }, { controllers: [controllerFor(model, 'author')] })).toContain(
      'Story has no path author',
    );
  });
});
