import { Column, Entity, Index, ManyToOne, OneToMany, PrimaryGeneratedColumn, type Relation } from 'typeorm';

export type Visibility = 'private' | 'organization';

@Entity()
export class Folder {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Index() @Column('text') orgId!: string;
  @Index() @Column('text') ownerId!: string;
  @Column('text', { default: 'private' }) visibility!: Visibility;
  /** The members of this team may read it. */
  @Index() @Column('text', { nullable: true }) teamId!: string | null;
  @Index() @Column('text', { nullable: true }) parentId!: string | null;
  @ManyToOne(() => Folder) parent!: Relation<Folder> | null;
}

@Entity()
export class Document {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') title!: string;
  @Index() @Column('text') orgId!: string;
  @Index() @Column('text') authorId!: string;
  @Column('boolean', { default: false }) locked!: boolean;
  /** Whoever sends it may read the document. */
  @Index() @Column('text', { nullable: true }) linkKey!: string | null;
  @Index() @Column('text', { nullable: true }) folderId!: string | null;
  @ManyToOne(() => Folder) folder!: Relation<Folder> | null;
  @OneToMany(() => Share, (share) => share.document) shares!: Relation<Share>[];
}

@Entity()
export class Share {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Index() @Column('text') userId!: string;
  @Column('boolean') mayEdit!: boolean;
  @Index() @Column('text') documentId!: string;
  @ManyToOne(() => Document, (document) => document.shares, { onDelete: 'CASCADE' }) document!: Relation<Document>;
}
