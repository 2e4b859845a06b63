import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('users')
export class User {
  @PrimaryGeneratedColumn() id!: number;

  /** In lower case, so that the unique constraint ignores letter case. */
  @Column({ unique: true }) email!: string;

  @Column() displayName!: string;

  /** Left out of every query that does not ask for it, so no route of ours can return it. */
  @Column({ select: false }) passwordHash!: string;

  @Column('text', { array: true }) roles!: string[];

  @Column({ default: false }) disabled!: boolean;

  @Column({ default: false }) emailVerified!: boolean;
}
